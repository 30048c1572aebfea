//! Lets one thread follow long work on another, and call it off.
//!
//! Cancelled work unwinds from its next checkpoint, so no search needs a result for "cancelled".

use std::{
    cell::RefCell,
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
};

thread_local! {
    static TICKET: RefCell<Option<Arc<Ticket>>> = const { RefCell::new(None) };
}

#[derive(Debug, Default)]
pub(crate) struct Ticket {
    is_cancelled: AtomicBool,
    steps: AtomicUsize,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Cancelled;

impl Ticket {
    /// `work` owns what it changes, since it may be left at any checkpoint.
    pub fn run<Output>(
        self: Arc<Self>,
        work: impl FnOnce() -> Output + 'static,
    ) -> Result<Output, Cancelled> {
        TICKET.set(Some(self));
        let outcome = panic::catch_unwind(AssertUnwindSafe(work));
        TICKET.set(None);
        outcome.map_err(|cause| *cause.downcast().unwrap_or_else(|real| panic::resume_unwind(real)))
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Relaxed)
    }

    /// The checkpoints passed.
    pub fn steps(&self) -> usize {
        self.steps.load(Relaxed)
    }
}

/// For each round of a loop that may run long. It does nothing outside [`Ticket::run`].
#[inline]
pub(crate) fn checkpoint() {
    TICKET.with_borrow(|ticket| {
        if let Some(ticket) = ticket {
            ticket.steps.store(ticket.steps() + 1, Relaxed);
            if ticket.is_cancelled() {
                panic::resume_unwind(Box::new(Cancelled));
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cancelled_work_ends_at_its_next_checkpoint_and_other_work_runs_on() {
        let count_to_ten = |cancels_at: usize| {
            let ticket = Arc::<Ticket>::default();
            let own = Arc::clone(&ticket);
            let outcome = Arc::clone(&ticket).run(move || {
                for step in 0..10 {
                    if step == cancels_at {
                        own.cancel();
                    }
                    checkpoint();
                }
            });
            checkpoint();
            (outcome, ticket.steps())
        };
        assert_eq!(count_to_ten(3), (Err(Cancelled), 4));
        assert_eq!(count_to_ten(99), (Ok(()), 10));
    }
}
