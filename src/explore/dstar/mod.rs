//! D* Lite (Koenig and Likhachev, 2002): a search back from the goals, which is repaired as the
//! agent moves and the walls change.

mod fresh;
mod plane;
#[cfg(test)]
mod tests;

use std::{cmp::Reverse, collections::BinaryHeap};

use self::plane::Plane;
use super::{Barrier, Heading, Lattice, Spot, Step};

const NO_WAY: u32 = u32::MAX;

/// The paper's g and rhs. A spot is queued while they differ.
#[derive(Clone, Copy, Debug)]
struct Label {
    settled: u32,
    /// The best that its neighbours offer. 0 only on a goal.
    offered: u32,
}

/// The work so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Effort {
    /// The searches that followed a change.
    pub plans: usize,
    pub expansions: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct DStarLite {
    plane: Plane,
    goals: Vec<Spot>,
    /// Empty when the search has to begin anew.
    labels: Vec<Label>,
    /// Keys with indices. An entry that is out of date is left until it comes up.
    queue: BinaryHeap<Reverse<([u32; 2], usize)>>,
    agent: Spot,
    /// The paper's km: by how much the agent's moves may have lowered the queued estimates.
    drift: u32,
    has_changed: bool,
    effort: Effort,
}

impl DStarLite {
    pub(super) fn new(lattice: Lattice) -> Self {
        Self {
            plane: Plane::new(lattice),
            goals: Vec::new(),
            labels: Vec::new(),
            queue: BinaryHeap::new(),
            agent: Spot::START,
            drift: 0,
            has_changed: false,
            effort: Effort::default(),
        }
    }

    pub fn effort(&self) -> Effort {
        self.effort
    }

    pub(super) fn aim_at(&mut self, goals: impl Iterator<Item = Spot> + Clone) {
        if !goals.clone().eq(self.goals.iter().copied()) {
            self.goals = goals.clone().collect();
            self.labels.clear();
            goals.for_each(|goal| self.cover(goal));
        }
    }

    pub(super) fn set_barrier(&mut self, spot: Spot, side: Heading, barrier: Option<Barrier>) {
        if self.plane.barrier(spot, side) == barrier {
            return;
        }
        let ends = [spot, spot.neighbour(side)];
        for end in ends {
            self.cover(end);
        }
        self.plane.set_barrier(spot, side, barrier);
        self.has_changed = true;
        if !self.labels.is_empty() {
            for end in ends {
                self.reconsider(end);
            }
        }
    }

    /// One that leads both ways.
    pub(super) fn add_portal(&mut self, ends: [Spot; 2]) {
        if self.plane.add_portal(ends) {
            self.labels.clear();
            for end in ends {
                self.cover(end);
            }
        }
    }

    /// The cost of the cheapest way from the agent to a goal.
    pub(super) fn plan(&mut self, agent: Spot) -> Option<u32> {
        self.cover(agent);
        self.drift += self.plane.estimate(self.agent, agent);
        self.agent = agent;
        if self.labels.is_empty() {
            self.begin();
        } else if self.queue.len() > 2 * self.labels.len() {
            self.requeue();
        }
        self.effort.plans += usize::from(std::mem::take(&mut self.has_changed));
        let own = self.plane.index(agent);
        while let Some(&Reverse((key, index))) = self.queue.peek()
            && (key < self.key(own) || !self.is_settled(own))
        {
            self.queue.pop();
            if key < self.key(index) {
                self.enqueue(index);
            } else if !self.is_settled(index) {
                self.expand(index);
            }
        }
        Some(self.labels[own].settled).filter(|&cost| cost != NO_WAY)
    }

    /// The moves from a spot of the plan that keep it a cheapest one. A goal has none.
    pub(super) fn best_steps(&self, spot: Spot) -> impl Iterator<Item = (Step, Spot)> {
        let left = self.label(spot).settled;
        (self.plane.steps(spot))
            .filter(move |&(_, next, cost)| self.label(next).settled.saturating_add(cost) == left)
            .map(|(step, next, _)| (step, next))
    }

    fn cover(&mut self, spot: Spot) {
        if self.plane.cover(spot) {
            self.labels.clear();
        }
    }

    fn begin(&mut self) {
        self.labels.resize(self.plane.area(), Label { settled: NO_WAY, offered: NO_WAY });
        for &goal in &self.goals {
            self.labels[self.plane.index(goal)].offered = 0;
        }
        self.has_changed = true;
        self.requeue();
    }

    fn requeue(&mut self) {
        self.queue.clear();
        self.drift = 0;
        (0..self.labels.len()).for_each(|index| self.enqueue(index));
    }

    fn expand(&mut self, index: usize) {
        self.effort.expansions += 1;
        let Label { settled, offered } = self.labels[index];
        let has_fallen = offered < settled;
        self.labels[index].settled = if has_fallen { offered } else { NO_WAY };
        self.enqueue(index);
        // Six sides and a portal.
        let mut around = [None; 7];
        for (place, step) in around.iter_mut().zip(self.plane.steps(self.plane.spot(index))) {
            *place = Some(step);
        }
        for (_, next, cost) in around.into_iter().flatten() {
            if has_fallen {
                self.offer(next, self.label(next).offered.min(offered + cost));
            } else if self.label(next).offered == settled + cost {
                self.reconsider(next);
            }
        }
    }

    fn reconsider(&mut self, spot: Spot) {
        if self.label(spot).offered != 0 {
            let offers = (self.plane.steps(spot))
                .map(|(_, next, cost)| self.label(next).settled.saturating_add(cost));
            self.offer(spot, offers.min().unwrap_or(NO_WAY));
        }
    }

    fn offer(&mut self, spot: Spot, cost: u32) {
        let index = self.plane.index(spot);
        if std::mem::replace(&mut self.labels[index].offered, cost) != cost {
            self.enqueue(index);
        }
    }

    fn enqueue(&mut self, index: usize) {
        if !self.is_settled(index) {
            self.queue.push(Reverse((self.key(index), index)));
        }
    }

    fn key(&self, index: usize) -> [u32; 2] {
        let cost = self.labels[index].settled.min(self.labels[index].offered);
        let estimate = self.plane.estimate(self.agent, self.plane.spot(index));
        [cost.saturating_add(estimate + self.drift), cost]
    }

    fn is_settled(&self, index: usize) -> bool {
        self.labels[index].settled == self.labels[index].offered
    }

    fn label(&self, spot: Spot) -> Label {
        self.labels[self.plane.index(spot)]
    }
}
