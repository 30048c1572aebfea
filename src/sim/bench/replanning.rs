//! The plans of `flood-fill`, for the replanning benchmark.

use std::sync::Arc;

use super::generated;
use crate::{explore::Strategy, sim::Run};

/// One plan of `flood-fill`, made after a change.
pub struct Replanning {
    /// D* Lite's expansions, up to the next change.
    pub repaired: usize,
    /// Those of an A* from the agent, on the same ground.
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
    while run.outcome().is_none() {
        run.step();
        let planner = run.explorer().planner().expect("flood-fill has a planner");
        let effort = planner.effort();
        if effort.plans > plans.len() {
            plans.push(Replanning { repaired: 0, fresh: planner.fresh_a_star().1 });
        }
        if let Some(plan) = plans.last_mut() {
            plan.repaired += effort.expansions - expansions;
        }
        expansions = effort.expansions;
    }
    plans
}
