//! The scout: weighs what a place may reveal against the cost of getting there.

use super::{Candidate, Heading, Knowledge, Spot, Step, outward::Passing};

#[derive(Clone, Debug)]
pub(super) struct Scout;

impl Scout {
    pub fn new(_seed: Option<u64>) -> Self {
        Self
    }

    /// Asked before every decision: whether to drop the route under way.
    pub fn thinks_again(&mut self, _: &Knowledge) -> bool {
        false
    }

    /// Fills `route`, last step first, and returns the best few places, best first. With none it
    /// leaves `route` empty, and the choice falls to `classic`.
    pub fn plan(
        &mut self,
        _: &Knowledge,
        _: (Spot, Heading),
        _: Passing,
        _route: &mut Vec<Step>,
    ) -> &[Candidate] {
        &[]
    }
}
