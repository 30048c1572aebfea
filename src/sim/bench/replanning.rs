//! The plans of `flood-fill`, for the replanning benchmark.

use std::sync::Arc;

use super::levels::generated;
use crate::{
    explore::{AnyPolicy, Strategy},
    sim::run::Run,
    work,
};

/// One plan of `flood-fill`, made after a change.
pub struct Replanning {
    /// The expansions that D* Lite made, up to the next change.
    pub repaired: usize,
    /// The expansions of a fresh A* from the agent, on the same map.
    pub fresh: usize,
}

/// Runs `flood-fill` through a generated square level. The first plan is included.
///
/// # Panics
/// If no generator has that name.
#[must_use]
pub fn replannings(generator: &str, side: i32, loops: f64, seed: u64) -> Vec<Replanning> {
    let mut run = Run::new(Arc::new(generated(generator, side, loops, seed)), Strategy::FloodFill);
    let (mut plans, mut expansions) = (Vec::new(), 0);
    let record = |run: &Run| {
        let AnyPolicy::FloodFill(policy) = run.explorer().policy() else {
            unreachable!("the run was started with flood-fill")
        };
        let planner = policy.planner();
        let counts = planner.counts();
        if counts.plans > plans.len() {
            plans.push(Replanning { repaired: 0, fresh: planner.fresh_a_star().1 });
        }
        if let Some(plan) = plans.last_mut() {
            plan.repaired += counts.expansions - expansions;
        }
        expansions = counts.expansions;
        false
    };
    work::finish(|budget| run.play_until(record, budget));
    plans
}
