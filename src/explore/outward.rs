//! One search outward from the agent, ring by ring, in place of an A* to every candidate.

use super::{Connection, Heading, Knowledge, Spot, knowledge::Slot};

/// Keeps its buffers between searches, so that each costs only what it visits.
#[derive(Clone, Debug, Default)]
pub(super) struct Outward {
    /// For each visited slot, the heading of the step that entered it.
    entered_by: Vec<Option<Heading>>,
    /// In the order of visiting. The first is where the search began.
    visited: Vec<Slot>,
    ring_start: usize,
    steps: u32,
}

impl Outward {
    pub fn start(&mut self, knowledge: &Knowledge, from: Spot) {
        for slot in self.visited.drain(..) {
            self.entered_by[slot] = None;
        }
        self.entered_by.resize(knowledge.slot_count(), None);
        let origin = knowledge.slot(from);
        self.entered_by[origin] = Some(Heading::Front);
        self.visited.push(origin);
        (self.ring_start, self.steps) = (0, 0);
    }

    /// The nodes that are exactly [`Self::steps`] away.
    pub fn ring(&self) -> &[Slot] {
        &self.visited[self.ring_start..]
    }

    pub fn steps(&self) -> u32 {
        self.steps
    }

    pub fn visited_count(&self) -> usize {
        self.visited.len()
    }

    /// Moves on to the next ring. False when there is none.
    pub fn widen(&mut self, knowledge: &Knowledge) -> bool {
        let ring_end = self.visited.len();
        for position in self.ring_start..ring_end {
            let slot = self.visited[position];
            let node = knowledge.at(slot);
            for heading in Heading::ALL {
                let next = knowledge.beside(slot, heading);
                if node.connection(heading) == Connection::Connected
                    && self.entered_by[next].is_none()
                {
                    self.entered_by[next] = Some(heading);
                    self.visited.push(next);
                }
            }
        }
        self.ring_start = ring_end;
        self.steps += 1;
        self.visited.len() > ring_end
    }

    /// Replaces `route` with the steps to a visited spot, last step first.
    pub fn trace(&self, knowledge: &Knowledge, to: Spot, route: &mut Vec<Heading>) {
        route.clear();
        let mut slot = knowledge.slot(to);
        while let Some(heading) = self.entered_by[slot].filter(|_| slot != self.visited[0]) {
            route.push(heading);
            slot = knowledge.beside(slot, heading.opposite());
        }
    }
}
