//! `depth-first`: walks on into any cell not yet walked, and from a dead end back to the last fork.

use super::nearest::plan_to_nearest_frontier;
use crate::explore::{
    geometry::{Lattice, Spot, Step},
    knowledge::NodeState,
    planning::{Candidate, Explanation, Navigator, Passable, Rule, tie_breaker},
    policy::{Policy, Profile},
};

#[derive(Clone, Debug)]
pub(crate) struct DepthFirst {
    seed: Option<u64>,
    /// The walked cells that may still have a neighbour to walk, newest last.
    stack: Vec<Spot>,
}

impl Policy for DepthFirst {
    const PROFILE: Profile = Profile {
        name: "depth-first",
        summary: "Walks on into new cells, and from a dead end back to the last fork",
        is_told_the_goal: false,
    };

    fn new(seed: Option<u64>, _: Lattice) -> Self {
        Self { seed, stack: vec![Spot::START] }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_cautiously(|navigator, passable| {
            self.plan_to_next_branch(navigator, passable)
                || plan_to_nearest_frontier(navigator, passable)
        })
    }

    fn on_move(&mut self, navigator: &Navigator, step: Step) {
        let entered = navigator.knowledge.after(navigator.spot, step);
        if navigator.knowledge.node(entered).state != NodeState::Walked {
            self.stack.push(entered);
        }
    }
}

impl DepthFirst {
    /// Plans a route to an unwalked neighbour of the newest cell that has one. Of several it takes
    /// the one that needs the smallest turn, or with a seed one drawn by lot.
    fn plan_to_next_branch(&mut self, navigator: &mut Navigator, passable: Passable) -> bool {
        let Navigator { knowledge, spot, heading, route, search, .. } = navigator;
        search.start(knowledge, *spot, passable);
        while let Some(&fork) = self.stack.last() {
            let branches =
                passable.steps(knowledge, knowledge.slot(fork)).filter_map(|(step, slot)| {
                    let node = knowledge.at(slot);
                    let turn = if self.seed.is_some() { 0 } else { step.turn_from(*heading) };
                    (node.state != NodeState::Walked)
                        .then(|| (turn, tie_breaker(self.seed, node.number), slot))
                });
            if let Some((.., slot)) = branches.min() {
                while !search.has_visited(slot) && search.widen(knowledge) {}
                if search.has_visited(slot) {
                    let target = knowledge.spot_at(slot);
                    search.trace(knowledge, target, route);
                    let rule = if route.len() == 1 { &DEEPER } else { &BACKTRACK };
                    navigator.record_target(rule, target, passable);
                    return true;
                }
            }
            self.stack.pop();
        }
        false
    }
}

const DEEPER: Rule = Rule::for_whole_route(|_, Candidate { spot, .. }| {
    Explanation::new(
        "Deeper",
        format!("{spot} is next door and has not been walked, so it walks on."),
    )
});

const BACKTRACK: Rule = Rule::for_whole_route(|_, Candidate { spot, .. }| {
    Explanation::new(
        "Backtracking",
        format!("Nothing new is next door. It goes back to the last fork, for {spot}."),
    )
});
