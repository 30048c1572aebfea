//! One search outward from the agent, ring by ring, in place of an A* to every candidate.

use super::{Knowledge, Mouth, Spot, Step, knowledge::Slot};

/// What a route may pass, beside open sides and portals that lead back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Passing {
    /// Shut ones, by waiting.
    pub doors: bool,
    pub one_way: bool,
}

impl Passing {
    pub const ANYTHING: Self = Self { doors: true, one_way: true };

    /// Each move that is known to be possible from a reachable node, in the order that breaks ties.
    pub fn for_each_step(
        self,
        knowledge: &Knowledge,
        slot: Slot,
        mut take: impl FnMut(Step, Slot),
    ) {
        let node = knowledge.at(slot);
        let mut sides = node.connected;
        if self.doors {
            for door in node.shut_doors() {
                sides.set(door, knowledge.at(knowledge.beside(slot, door)).is_reachable());
            }
        }
        for heading in sides {
            take(Step::Side(heading), knowledge.beside(slot, heading));
        }
        if node.mouth == Mouth::TwoWay || node.mouth == Mouth::OneWay && self.one_way {
            take(Step::Portal, knowledge.through(slot));
        }
    }
}

/// Keeps its buffers between searches, so that each costs only what it visits.
#[derive(Clone, Debug, Default)]
pub(super) struct Outward {
    /// For each visited slot, the step that entered it.
    entered_by: Vec<Option<Step>>,
    /// In the order of visiting. The first is where the search began.
    visited: Vec<Slot>,
    ring_start: usize,
    steps: u32,
    passing: Passing,
}

impl Outward {
    pub fn start(&mut self, knowledge: &Knowledge, from: Spot, passing: Passing) {
        for slot in self.visited.drain(..) {
            self.entered_by[slot] = None;
        }
        self.entered_by.resize(knowledge.slot_count(), None);
        let origin = knowledge.slot(from);
        self.entered_by[origin] = Some(Step::Portal);
        self.visited.push(origin);
        (self.ring_start, self.steps, self.passing) = (0, 0, passing);
    }

    /// The nodes that are exactly [`Self::steps`] away.
    pub fn ring(&self) -> &[Slot] {
        &self.visited[self.ring_start..]
    }

    pub fn steps(&self) -> u32 {
        self.steps
    }

    pub fn visited(&self) -> &[Slot] {
        &self.visited
    }

    pub fn has_visited(&self, slot: Slot) -> bool {
        self.entered_by[slot].is_some()
    }

    /// Moves on to the next ring. False when there is none.
    pub fn widen(&mut self, knowledge: &Knowledge) -> bool {
        let ring_end = self.visited.len();
        for position in self.ring_start..ring_end {
            let slot = self.visited[position];
            self.passing.for_each_step(knowledge, slot, |step, next| self.enter(next, step));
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
