//! A bucket queue: an open list for integer keys that never fall and only rise by a little. It is a
//! ring with a stack for each key.

/// The number of buckets. A key must be less than this far above the last key that was popped.
pub(crate) const RING: usize = 64 * 64;
const NONE: u32 = u32::MAX;

pub(crate) struct Buckets<T> {
    /// For each key, the entry on top of its stack.
    tops: Box<[u32; RING]>,
    /// A bit for each stack that may hold something.
    filled: [u64; 64],
    /// A bit for each word of `filled` that is not zero.
    filled_words: u64,
    /// Every item pushed since the last reset, and the entry below it.
    entries: Vec<(T, u32)>,
    current: usize,
}

impl<T: Copy> Buckets<T> {
    pub fn new(capacity: usize) -> Self {
        Self {
            tops: Box::new([NONE; RING]),
            filled: [0; 64],
            filled_words: 0,
            entries: Vec::with_capacity(capacity),
            current: 0,
        }
    }

    pub fn reset(&mut self, lowest_key: u64) {
        while let Some(slot) = self.next_filled() {
            self.tops[slot] = NONE;
            self.unmark(slot);
        }
        self.entries.clear();
        self.current = lowest_key as usize % RING;
    }

    #[inline]
    pub fn push(&mut self, key: u64, item: T) {
        let slot = key as usize % RING;
        let below = std::mem::replace(&mut self.tops[slot], self.entries.len() as u32);
        self.entries.push((item, below));
        self.filled[slot / 64] |= 1 << (slot % 64);
        self.filled_words |= 1 << (slot / 64);
    }

    /// Takes the newest item with the lowest key.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let mut slot = self.current % RING;
        while self.tops[slot] == NONE {
            self.unmark(slot);
            self.current = self.next_filled()?;
            slot = self.current % RING;
        }
        self.pop_tied()
    }

    /// Takes the newest item with the same key as the last one popped.
    #[inline]
    pub fn pop_tied(&mut self) -> Option<T> {
        let top = &mut self.tops[self.current % RING];
        let &(item, below) = self.entries.get(*top as usize)?;
        *top = below;
        Some(item)
    }

    #[inline]
    fn unmark(&mut self, slot: usize) {
        self.filled[slot / 64] &= !(1 << (slot % 64));
        self.filled_words &= !(u64::from(self.filled[slot / 64] == 0) << (slot / 64));
    }

    #[inline]
    fn next_filled(&self) -> Option<usize> {
        let word = self.current / 64 % 64;
        let rest = self.filled[word] >> (self.current % 64);
        if rest != 0 {
            return Some(self.current + rest.trailing_zeros() as usize);
        }
        let later = self.filled_words.rotate_right(word as u32 + 1);
        let word = (word + 1 + later.trailing_zeros() as usize) % 64;
        (later != 0).then(|| word * 64 + self.filled[word].trailing_zeros() as usize)
    }
}
