//! D* Lite (Koenig and Likhachev, 2002): a search back from the goals, which is repaired as the
//! agent moves and the walls change.

use std::collections::HashSet;

use super::{
    optimistic_map::OptimisticMap,
    queue::{Entry, Key, PARKING_RISE, Queue},
};
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    sensing::Barrier,
};

pub(super) const NO_WAY: u32 = u32::MAX;
/// An expansion, with its work on the heap, takes about as long as this many visits to a cell.
const EXPANSION_EFFORT: usize = 4;

/// The paper's two estimates of the cost from a spot to a goal. A spot is queued while they differ.
#[derive(Clone, Copy, Debug)]
struct Label {
    /// The cost as of the spot's last expansion.
    g: u32,
    /// The lowest cost through any neighbour's `g`. It is 0 only on a goal.
    rhs: u32,
}

/// The planner's work so far, for the replanning benchmark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SearchCounts {
    /// How many plans followed a change of the map.
    pub plans: usize,
    pub expansions: usize,
}

/// Plans on an [`OptimisticMap`], and reuses its search for as long as no goal is added.
#[derive(Clone, Debug)]
pub(crate) struct DStarLite {
    pub(super) map: OptimisticMap,
    pub(super) goals: HashSet<Spot>,
    /// One label for each cell of the map. The list is empty when the search has to start again.
    labels: Vec<Label>,
    queue: Queue,
    pub(super) agent: Spot,
    /// The paper's km: by how much the agent's moves may have lowered the queued estimates.
    key_modifier: u32,
    has_changed: bool,
    counts: SearchCounts,
    effort: usize,
}

impl DStarLite {
    pub(super) fn new(lattice: Lattice) -> Self {
        Self {
            map: OptimisticMap::new(lattice),
            goals: HashSet::new(),
            labels: Vec::new(),
            queue: Queue::default(),
            agent: Spot::START,
            key_modifier: 0,
            has_changed: false,
            counts: SearchCounts::default(),
            effort: 0,
        }
    }

    pub fn counts(&self) -> SearchCounts {
        self.counts
    }

    /// The work since the last call, in visits to a cell.
    pub(super) fn take_effort(&mut self) -> usize {
        std::mem::take(&mut self.effort)
    }

    /// Sets the goals. If they differ from the old ones, the search starts again.
    pub(super) fn aim_at(&mut self, goals: impl Iterator<Item = Spot> + Clone) {
        let set = goals.clone().collect();
        if self.goals != set {
            self.goals = set;
            self.labels.clear();
            goals.for_each(|goal| self.cover(goal));
        }
    }

    /// Takes one goal away. Only the part of the search that led there is repaired.
    pub(super) fn remove_goal(&mut self, goal: Spot) {
        if self.goals.remove(&goal) && self.has_labels() {
            self.has_changed = true;
            self.set_rhs(goal, self.best_offer(goal));
        }
    }

    /// Whether there is a search to repair, and to ask for [`Self::best_steps`].
    pub(super) fn has_labels(&self) -> bool {
        !self.labels.is_empty()
    }

    pub(super) fn set_barrier(&mut self, spot: Spot, side: Heading, barrier: Option<Barrier>) {
        if self.map.barrier(spot, side) == barrier {
            return;
        }
        let ends = [spot, spot.neighbour(side)];
        for end in ends {
            self.cover(end);
        }
        self.map.set_barrier(spot, side, barrier);
        self.has_changed = true;
        if self.has_labels() {
            for end in ends {
                self.update_rhs(end);
            }
        }
    }

    /// Adds a portal that leads both ways.
    pub(super) fn add_portal(&mut self, ends: [Spot; 2]) {
        if self.map.add_portal(ends) {
            self.labels.clear();
            for end in ends {
                self.cover(end);
            }
        }
    }

    /// Repairs the search, and returns the cost of the cheapest way from the agent to a goal.
    pub(super) fn plan(&mut self, agent: Spot) -> Option<u32> {
        self.cover(agent);
        self.key_modifier += self.map.estimate(self.agent, agent);
        self.agent = agent;
        if self.labels.is_empty() {
            self.begin();
        } else if self.queue.len() > 2 * self.labels.len() {
            self.requeue();
        }
        self.counts.plans += usize::from(std::mem::take(&mut self.has_changed));
        let own = self.map.index(agent);
        while self
            .queue
            .lowest_key()
            .is_some_and(|key| key < self.key(own) || !self.is_consistent(own))
            && let Some((key, entry)) = self.queue.pop()
        {
            self.effort += 1;
            match entry {
                Entry::Spot(index) => self.visit(key, index as usize),
                Entry::Block(place) => {
                    let estimate = |spot| self.map.estimate(agent, spot) + self.key_modifier;
                    for index in self.queue.unpark(place, key, estimate) {
                        self.enqueue(index as usize);
                    }
                }
            }
        }
        Some(self.labels[own].g).filter(|&cost| cost != NO_WAY)
    }

    /// The steps from a spot on the plan that stay on a cheapest way. A goal has none.
    pub(super) fn best_steps(&self, spot: Spot) -> impl Iterator<Item = (Step, Spot)> {
        let left = self.label(spot).g;
        (self.map.steps(spot))
            .filter(move |&(_, next, cost)| self.label(next).g.saturating_add(cost) == left)
            .map(|(step, next, _)| (step, next))
    }

    fn cover(&mut self, spot: Spot) {
        if self.map.cover(spot) {
            self.labels.clear();
        }
    }

    fn begin(&mut self) {
        self.labels.resize(self.map.area(), Label { g: NO_WAY, rhs: NO_WAY });
        for &goal in &self.goals {
            self.labels[self.map.index(goal)].rhs = 0;
        }
        self.has_changed = true;
        self.requeue();
    }

    fn requeue(&mut self) {
        self.queue.clear();
        self.key_modifier = 0;
        self.effort += self.labels.len();
        (0..self.labels.len()).for_each(|index| self.enqueue(index));
    }

    /// Expands a spot that was popped with this key, or puts it back if the key is outdated.
    fn visit(&mut self, key: Key, index: usize) {
        if self.is_consistent(index) {
            return;
        }
        let fresh @ [total, cost] = self.key(index);
        if key >= fresh {
            self.expand(index);
        } else if total - key[0] < PARKING_RISE {
            self.queue.push(fresh, index);
        } else {
            let estimate = |spot| self.map.estimate(self.agent, spot) + self.key_modifier;
            self.queue.park((index, self.map.spot(index)), cost, estimate);
        }
    }

    fn expand(&mut self, index: usize) {
        self.counts.expansions += 1;
        self.effort += EXPANSION_EFFORT;
        let Label { g, rhs } = self.labels[index];
        let has_fallen = rhs < g;
        self.labels[index].g = if has_fallen { rhs } else { NO_WAY };
        self.enqueue(index);
        // A spot has at most six sides and a portal.
        let mut around = [None; 7];
        for (place, step) in around.iter_mut().zip(self.map.steps(self.map.spot(index))) {
            *place = Some(step);
        }
        for (_, next, cost) in around.into_iter().flatten() {
            if has_fallen {
                self.set_rhs(next, self.label(next).rhs.min(rhs + cost));
            } else if self.label(next).rhs == g + cost {
                self.update_rhs(next);
            }
        }
    }

    fn update_rhs(&mut self, spot: Spot) {
        if self.label(spot).rhs != 0 {
            self.set_rhs(spot, self.best_offer(spot));
        }
    }

    /// The lowest cost through any neighbour's `g`.
    fn best_offer(&self, spot: Spot) -> u32 {
        let steps = self.map.steps(spot);
        steps.map(|(_, next, cost)| self.label(next).g.saturating_add(cost)).min().unwrap_or(NO_WAY)
    }

    fn set_rhs(&mut self, spot: Spot, cost: u32) {
        let index = self.map.index(spot);
        if std::mem::replace(&mut self.labels[index].rhs, cost) != cost {
            self.enqueue(index);
        }
    }

    fn enqueue(&mut self, index: usize) {
        if !self.is_consistent(index) {
            self.queue.push(self.key(index), index);
        }
    }

    fn key(&self, index: usize) -> Key {
        let cost = self.labels[index].g.min(self.labels[index].rhs);
        let estimate = self.map.estimate(self.agent, self.map.spot(index));
        [cost.saturating_add(estimate + self.key_modifier), cost]
    }

    fn is_consistent(&self, index: usize) -> bool {
        self.labels[index].g == self.labels[index].rhs
    }

    fn label(&self, spot: Spot) -> Label {
        self.labels[self.map.index(spot)]
    }
}
