//! One search outward from the agent, ring by ring, in place of an A* to every candidate.

use super::{Connection, Heading, Knowledge, Mouth, Spot, Step, knowledge::Slot};

/// Keeps its buffers between searches, so that each costs only what it visits.
#[derive(Clone, Debug, Default)]
pub(super) struct Outward {
    /// For each visited slot, the step that entered it.
    entered_by: Vec<Option<Step>>,
    /// In the order of visiting. The first is where the search began.
    visited: Vec<Slot>,
    ring_start: usize,
    steps: u32,
    takes_one_way: bool,
}

impl Outward {
    pub fn start(&mut self, knowledge: &Knowledge, from: Spot, takes_one_way: bool) {
        for slot in self.visited.drain(..) {
            self.entered_by[slot] = None;
        }
        self.entered_by.resize(knowledge.slot_count(), None);
        let origin = knowledge.slot(from);
        self.entered_by[origin] = Some(Step::Portal);
        self.visited.push(origin);
        (self.ring_start, self.steps, self.takes_one_way) = (0, 0, takes_one_way);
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
                if node.connection(heading) == Connection::Connected {
                    self.enter(knowledge.beside(slot, heading), Step::Side(heading));
                }
            }
            if node.mouth == Mouth::TwoWay || node.mouth == Mouth::OneWay && self.takes_one_way {
                self.enter(knowledge.through(slot), Step::Portal);
            }
        }
        self.ring_start = ring_end;
        self.steps += 1;
        self.visited.len() > ring_end
    }

    fn enter(&mut self, slot: Slot, step: Step) {
        if self.entered_by[slot].is_none() {
            self.entered_by[slot] = Some(step);
            self.visited.push(slot);
        }
    }

    /// Replaces `route` with the steps to a visited spot, last step first.
    pub fn trace(&self, knowledge: &Knowledge, to: Spot, route: &mut Vec<Step>) {
        route.clear();
        let mut slot = knowledge.slot(to);
        while let Some(step) = self.entered_by[slot].filter(|_| slot != self.visited[0]) {
            route.push(step);
            slot = match step {
                Step::Side(heading) => knowledge.beside(slot, heading.opposite()),
                Step::Portal => knowledge.through(slot),
            };
        }
    }
}
