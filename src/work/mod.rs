//! Long work that can pause, so that it needs no thread.
//!
//! Such work is an `async fn` that takes a [`Budget`] and awaits [`Budget::spend`] as it goes. The
//! compiler turns it into a state machine; there is no runtime. [`Work`] advances that machine a
//! slice at a time, and [`finish`] runs it straight to its end.

use std::{
    future::poll_fn,
    pin::pin,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    task::{Context, Poll, Waker},
    time::Duration,
};

use crate::clock::Instant;

#[cfg(test)]
mod tests;

/// Counts the steps of some work, and pauses it when its slice is used up.
///
/// A step is about one visit to a cell: well under a microsecond. Work should spend at least once
/// a millisecond, because it cannot be paused or cancelled in between.
#[derive(Clone, Debug)]
pub(crate) struct Budget(Option<Arc<Meter>>);

/// The counters are atomic only so that the work can move to another thread.
#[derive(Debug, Default)]
struct Meter {
    spent: AtomicU64,
    limit: AtomicU64,
}

impl Budget {
    /// Counts `steps`, and pauses here if the slice has none left.
    #[inline]
    pub fn spend(&self, steps: usize) -> impl Future<Output = ()> + Send + use<> {
        let mut must_pause = self.0.as_ref().is_some_and(|meter| {
            let spent = meter.spent.load(Relaxed) + steps as u64;
            meter.spent.store(spent, Relaxed);
            spent >= meter.limit.load(Relaxed)
        });
        poll_fn(
            move |_| if std::mem::take(&mut must_pause) { Poll::Pending } else { Poll::Ready(()) },
        )
    }
}

/// Work in progress. Dropping it cancels the work.
#[cfg(any(feature = "game", test))]
pub(crate) struct Work<Output> {
    future: std::pin::Pin<Box<dyn Future<Output = Output> + Send>>,
    meter: Arc<Meter>,
}

#[cfg(any(feature = "game", test))]
impl<Output> Work<Output> {
    /// Nothing is done until the first [`Self::advance`].
    pub fn new<Task>(task: impl FnOnce(Budget) -> Task) -> Self
    where
        Task: Future<Output = Output> + Send + 'static,
    {
        let meter = Arc::<Meter>::default();
        Self { future: Box::pin(task(Budget(Some(Arc::clone(&meter))))), meter }
    }

    /// Works until `steps` more are spent, or to the end. It must not be called after the end.
    pub fn advance(&mut self, steps: u64) -> Poll<Output> {
        self.meter.limit.store(self.steps().saturating_add(steps), Relaxed);
        self.future.as_mut().poll(&mut Context::from_waker(Waker::noop()))
    }

    /// The steps spent so far.
    pub fn steps(&self) -> u64 {
        self.meter.spent.load(Relaxed)
    }
}

/// Runs work to its end without a pause and without allocating.
#[inline]
pub(crate) fn finish<Task: Future>(task: impl FnOnce(&'static Budget) -> Task) -> Task::Output {
    static UNLIMITED: Budget = Budget(None);
    let mut task = pin!(task(&UNLIMITED));
    loop {
        if let Poll::Ready(output) = task.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Runs `task`, and also gives the time that it worked. Its pauses do not count.
pub(crate) async fn timed<Task: Future>(task: Task) -> (Task::Output, Duration) {
    let (mut task, mut worked) = (pin!(task), Duration::ZERO);
    poll_fn(|context| {
        let began = Instant::now();
        let progress = task.as_mut().poll(context);
        worked += began.elapsed();
        progress.map(|output| (output, worked))
    })
    .await
}
