//! Faults that the window tests put into every job, so that they hold on a machine of any speed.

use std::{future::poll_fn, pin::pin, task::Poll, time::Duration};

use crate::{clock::Instant, work::Budget};

const LENGTHENED_PAUSES: usize = 20;
const LONG_PAUSE: Duration = Duration::from_millis(40);

#[derive(Clone, Copy)]
pub(crate) enum InjectedFault {
    Panic,
    /// The job never ends, so it can always be cancelled.
    Stall,
    /// The job's first pauses are long. If it pauses at all, it therefore lasts several frames.
    Slow,
}

pub(super) async fn with_fault<Task: Future>(
    fault: Option<InjectedFault>,
    task: Task,
    budget: &Budget,
) -> Task::Output {
    let mut long_pauses_left = match fault {
        Some(InjectedFault::Panic) => panic!("a test asked for it"),
        Some(InjectedFault::Stall) => loop {
            budget.spend(1).await;
        },
        Some(InjectedFault::Slow) => LENGTHENED_PAUSES,
        None => 0,
    };
    let (mut task, mut paused_at) = (pin!(task), None::<Instant>);
    poll_fn(|context| {
        if paused_at.is_some_and(|began| began.elapsed() < LONG_PAUSE) {
            return Poll::Pending;
        }
        paused_at = (long_pauses_left > 0).then(Instant::now);
        long_pauses_left = long_pauses_left.saturating_sub(1);
        task.as_mut().poll(context)
    })
    .await
}
