//! A search for each agent, run in a small pool of reusable searches.
//!
//! Agents are served round-robin, and running searches take turns. No search is ever restarted, so
//! no agent starves, however often the goals change.

use std::collections::VecDeque;

use super::plan::Plan;
use crate::{
    crowd::{
        goals::{CrowdGoals, SLICE, Version},
        movement::body::Body,
        settings::TickStats,
    },
    grid::Cell,
    search::{CostMap, SlicedSearch},
};

/// The most searches at once. Several run, so that a long one does not hold up the short ones
/// behind it.
const MOST_SEARCHES: usize = 8;
/// The most cells in all the searches' tables together. Large maps therefore get fewer searches.
const MOST_CELLS: usize = 1 << 22;

struct AgentSearch {
    search: SlicedSearch,
    agent: usize,
    version: Version,
    /// The cells that the agent has gone through since the search began, without loops.
    trail: Vec<Cell>,
}

pub(crate) struct SearchPool {
    /// Each agent's plan.
    pub plans: Vec<Plan>,
    idle: Vec<AgentSearch>,
    running: VecDeque<AgentSearch>,
    /// The next agent to be checked for a pending plan.
    cursor: usize,
    /// How many agents in a row have needed no search in this tick.
    settled: usize,
}

impl SearchPool {
    pub fn new(map: &CostMap) -> Self {
        let size = (MOST_CELLS / map.grid().cell_count()).clamp(1, MOST_SEARCHES);
        let slot = |_| AgentSearch {
            search: SlicedSearch::new(map),
            agent: 0,
            version: 0,
            trail: Vec::new(),
        };
        let idle = (0..size).map(slot).collect();
        Self { plans: Vec::new(), idle, running: VecDeque::new(), cursor: 0, settled: 0 }
    }

    pub fn resize(&mut self, count: usize) {
        self.plans.resize_with(count, Plan::default);
        self.cursor %= count;
        while let Some(index) = self.running.iter().position(|slot| slot.agent >= count) {
            self.idle.extend(self.running.remove(index));
        }
    }

    pub fn forget(&mut self) {
        self.idle.extend(self.running.drain(..));
        self.plans.iter_mut().for_each(Plan::forget);
    }

    pub fn begin_tick(&mut self) {
        self.settled = 0;
    }

    /// Does one slice, and says whether there is more to do.
    pub fn plan_slice(
        &mut self,
        map: &mut CostMap,
        goals: &CrowdGoals,
        bodies: &[Body],
        is_guided: bool,
        tick: &mut TickStats,
    ) -> bool {
        if !self.idle.is_empty()
            && let Some(agent) = self.next_pending(goals)
            && let Some(mut slot) = self.idle.pop()
        {
            let from = bodies[agent].cell;
            slot.search.start(map, from, &goals.cells, is_guided);
            (slot.agent, slot.version) = (agent, goals.version);
            slot.trail.clear();
            slot.trail.push(from);
            self.running.push_back(slot);
        }
        let Some(mut slot) = self.running.pop_front() else {
            return self.settled < self.plans.len();
        };
        tick.expanded += slot.search.advance(map, SLICE);
        let plan = &mut self.plans[slot.agent];
        if let Some(route) = slot.search.route() {
            plan.adopt(map, route, &slot.trail, slot.version);
            tick.finished += 1;
            // The goals may have changed while it ran.
            if plan.is_pending(goals) {
                self.settled = 0;
            }
            self.idle.push(slot);
        } else {
            if plan.is_missing() {
                plan.adopt_provisional(
                    map,
                    slot.search.provisional_path(map),
                    &slot.trail,
                    slot.version,
                );
            }
            self.running.push_back(slot);
        }
        true
    }

    /// Notes that an agent has gone from one cell to another.
    pub fn follow(&mut self, map: &CostMap, agent: usize, from: Cell, to: Cell) {
        self.plans[agent].follow(map, from, to);
        if let Some(AgentSearch { trail, .. }) =
            self.running.iter_mut().find(|slot| slot.agent == agent)
        {
            trail.truncate(trail.iter().position(|&cell| cell == to).unwrap_or(trail.len()));
            trail.push(to);
        }
    }

    fn next_pending(&mut self, goals: &CrowdGoals) -> Option<usize> {
        for _ in 0..SLICE.min(self.plans.len() - self.settled) {
            let agent = self.cursor;
            self.cursor = (agent + 1) % self.plans.len();
            if self.plans[agent].is_pending(goals)
                && self.running.iter().all(|slot| slot.agent != agent)
            {
                self.settled = 0;
                return Some(agent);
            }
            self.settled += 1;
        }
        None
    }
}
