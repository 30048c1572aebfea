//! Depth-first: on into any cell not yet walked, and from a dead end back to the last fork.

use crate::explore::{
    Heading, Knowledge, NodeState, Spot,
    choice::lot,
    outward::{Outward, Passing},
};

#[derive(Clone, Debug)]
pub(in crate::explore) struct DepthFirst {
    seed: Option<u64>,
    /// The walked cells that may have a neighbour left to walk, newest last.
    stack: Vec<Spot>,
}

impl DepthFirst {
    pub fn new(seed: Option<u64>) -> Self {
        Self { seed, stack: vec![Spot::START] }
    }

    pub fn note(&mut self, knowledge: &Knowledge, entered: Spot) {
        if knowledge.node(entered).state != NodeState::Walked {
            self.stack.push(entered);
        }
    }

    /// The next cell to walk. `search` has been started at the agent, and is widened to that cell.
    pub fn next(
        &mut self,
        knowledge: &Knowledge,
        heading: Heading,
        passing: Passing,
        search: &mut Outward,
    ) -> Option<Spot> {
        while let Some(&fork) = self.stack.last() {
            let branches =
                passing.steps(knowledge, knowledge.slot(fork)).filter_map(|(step, slot)| {
                    let node = knowledge.at(slot);
                    let turn = if self.seed.is_some() { 0 } else { step.turn_from(heading) };
                    (node.state != NodeState::Walked)
                        .then(|| (turn, lot(self.seed, node.number), slot))
                });
            if let Some((.., slot)) = branches.min() {
                while !search.has_visited(slot) && search.widen(knowledge) {}
                if search.has_visited(slot) {
                    return Some(knowledge.spot_at(slot));
                }
            }
            self.stack.pop();
        }
        None
    }
}
