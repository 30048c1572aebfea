//! What the tests of every module share.

use std::task::Poll;

use proptest::{prelude::*, test_runner::RngSeed};

use crate::work::{Budget, Work};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Runs work that pauses at every chance. It must pause at least `least_pauses` times, and never
/// spend more than `most_steps` between two pauses.
#[track_caller]
pub(crate) fn in_smallest_slices<Task: Future + Send + 'static>(
    least_pauses: usize,
    most_steps: u64,
    task: impl FnOnce(Budget) -> Task,
) -> Task::Output {
    let (mut work, mut pauses) = (Work::new(task), 0);
    loop {
        let before = work.steps();
        let progress = work.advance(1);
        assert!(work.steps() - before <= most_steps, "a slice of {}", work.steps() - before);
        if let Poll::Ready(output) = progress {
            assert!(pauses >= least_pauses, "only {pauses} pauses, not {least_pauses}");
            return output;
        }
        pauses += 1;
    }
}
