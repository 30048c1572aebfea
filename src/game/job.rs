//! Work on a thread of its own, so that the window goes on drawing.

use std::{
    sync::{
        Mutex,
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    time::{Duration, Instant},
};

/// Work that is done this soon shows in the frame that asked for it.
const MOMENT: Duration = Duration::from_millis(8);
/// Shorter waits are not worth a word.
const NOTICEABLE: Duration = Duration::from_millis(300);

pub(super) struct Job<Output> {
    /// The lock only makes it fit for a resource.
    output: Mutex<Receiver<Output>>,
    began: Instant,
}

impl<Output: Send + 'static> Job<Output> {
    pub fn start(work: impl FnOnce() -> Output + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::channel();
        std::thread::spawn(move || sender.send(work()).ok());
        Self { output: Mutex::new(receiver), began: Instant::now() }
    }

    /// Empties the slot once its job is done. With `waits`, that is now.
    pub fn finish(slot: &mut Option<Self>, waits: bool) -> Option<Output> {
        let job = slot.as_mut()?;
        let patience =
            if waits { Duration::MAX } else { MOMENT.saturating_sub(job.began.elapsed()) };
        let output = job.output.get_mut().ok()?.recv_timeout(patience);
        slot.take_if(|_| !matches!(output, Err(RecvTimeoutError::Timeout)));
        output.ok()
    }

    pub fn is_slow(&self) -> bool {
        self.began.elapsed() > NOTICEABLE
    }
}
