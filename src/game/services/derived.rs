//! A result that is worked out again in the background whenever its input changes.

use super::jobs::{Job, JobLabel, Jobs, Stopped};
use crate::work::Budget;

/// Runs one job for each new input, and hands over each result once.
///
/// A job that was cancelled or has failed is not tried again until the input changes.
pub(crate) struct Derived<Input, Output> {
    label: JobLabel,
    /// The input of the last job that was started.
    input: Option<Input>,
    job: Option<Job<Output>>,
}

impl<Input: PartialEq, Output: Send + 'static> Derived<Input, Output> {
    pub const fn new(label: JobLabel) -> Self {
        Self { label, input: None, job: None }
    }

    /// Call this in every frame in which the result is wanted. `work` is used only for a new job.
    ///
    /// A job that is not yet slow may finish even though the input has changed, so that results
    /// keep coming during a drag. The job for the newer input starts after it.
    pub fn update<Fut>(
        &mut self,
        jobs: &mut Jobs,
        input: Input,
        work: impl FnOnce(Budget) -> Fut,
    ) -> Option<Result<Output, Stopped>>
    where
        Fut: Future<Output = Output> + Send + 'static,
    {
        if self.input.as_ref() != Some(&input) && self.job.as_ref().is_none_or(Job::is_slow) {
            (self.input, self.job) = (Some(input), Some(jobs.start(self.label, work)));
        }
        Job::take_result(&mut self.job)
    }

    /// Drops the job, and makes the next update start one even for the same input.
    pub fn reset(&mut self) {
        (self.input, self.job) = (None, None);
    }

    /// Whether the user has been waiting for a noticeable time.
    pub fn is_slow(&self) -> bool {
        self.job.as_ref().is_some_and(Job::is_slow)
    }
}
