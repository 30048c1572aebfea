//! `nearest`: frontier exploration. It walks to the nearest cell that may hide a way on.

use crate::explore::{
    geometry::Lattice,
    planning::{Explanation, Navigator, Passable, Rule, TargetKind},
    policy::{Policy, Profile},
};

#[derive(Clone, Debug)]
pub(crate) struct Nearest;

impl Policy for Nearest {
    const PROFILE: Profile = Profile {
        name: "nearest",
        summary: "Goes to the nearest cell that may hide a way on",
        is_told_the_goal: false,
    };

    fn new(_: Option<u64>, _: Lattice) -> Self {
        Self
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_cautiously(plan_to_nearest_frontier)
    }
}

/// Other strategies fall back on this, so that they too find every goal that can be reached.
pub(super) fn plan_to_nearest_frontier(navigator: &mut Navigator, passable: Passable) -> bool {
    navigator.plan_to_nearest(TargetKind::Frontier, &NEAREST_FRONTIER, passable)
}

const NEAREST_FRONTIER: Rule = Rule::for_whole_route(|_, target| {
    let (spot, steps) = (target.spot, target.distance_in_words());
    Explanation::new(
        "Nearest frontier",
        format!(
            "Of the cells with a side that may hide a way on, {spot} was the nearest: {steps} away."
        ),
    )
});
