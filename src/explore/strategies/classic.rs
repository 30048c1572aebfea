//! `classic`: Path Discovery, followed by a last look.
//!
//! The published rules can run out of candidates while a way on is still unseen, such as the one
//! behind the start. This strategy then visits every cell that has such a side.

use super::published::BEST_CANDIDATE;
use crate::explore::{
    geometry::Lattice,
    planning::{Candidate, Explanation, Navigator, Rule, TargetKind},
    policy::{Policy, Profile},
};

#[derive(Clone, Debug)]
pub(crate) struct Classic;

impl Policy for Classic {
    const PROFILE: Profile = Profile {
        name: "classic",
        summary: "Path Discovery with a last look, so that it finds every goal that can be reached",
        is_told_the_goal: false,
    };

    fn new(_: Option<u64>, _: Lattice) -> Self {
        Self
    }

    #[inline]
    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_to_adjacent_candidate(&BEST_CANDIDATE)
            || navigator.plan_cautiously(|navigator, passable| {
                navigator.plan_to_nearest(TargetKind::Candidate, &BEST_CANDIDATE, passable)
                    || navigator.plan_to_nearest(TargetKind::UnexploredSide, &LAST_LOOK, passable)
            })
    }
}

const LAST_LOOK: Rule = Rule::for_whole_route(|_, Candidate { spot, .. }| {
    Explanation::new(
        "The last look",
        format!(
            "No candidate is left, but {spot} has a side that may hide a way on: one unseen, a \
             door, or one that may have changed."
        ),
    )
});
