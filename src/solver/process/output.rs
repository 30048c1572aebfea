//! What one wait on a process's pipes has brought.

/// The most that is read from a pipe at a time, which is also what a pipe usually holds.
pub(super) const CHUNK: usize = 64 << 10;

#[derive(Default)]
pub(in crate::solver) struct Output {
    pub out: Vec<u8>,
    pub err: Vec<u8>,
}

impl Output {
    pub fn is_empty(&self) -> bool {
        self.out.is_empty() && self.err.is_empty()
    }
}
