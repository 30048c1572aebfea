//! A search for each agent, from a few searches' worth of memory.
//!
//! Agents are served in a circle and running searches take turns. No search is ever restarted, so
//! none starves, whatever the goals do.

use std::collections::VecDeque;

use super::{
    Tick,
    body::Body,
    goals::{Goals, SLICE, Version},
    plan::Plan,
};
use crate::{
    grid::Cell,
    search::{Course, Sliced},
};

/// Several run at once, so that a long one does not hold up the short ones behind it.
const MOST_SEARCHES: usize = 8;
/// Large maps get fewer searches, to keep their tables within so many cells in all.
const MOST_CELLS: usize = 1 << 22;

struct Job {
    search: Sliced,
    agent: usize,
    version: Version,
    /// The agent's way since the search began, without loops.
    trail: Vec<Cell>,
}

pub(super) struct Pool {
    /// One for each agent.
    pub plans: Vec<Plan>,
    idle: Vec<Job>,
    running: VecDeque<Job>,
    /// The agent whose turn it is to ask.
    cursor: usize,
    /// How many agents in a row have wanted nothing in this tick.
    content: usize,
}

impl Pool {
    pub fn new(course: &Course) -> Self {
        let size = (MOST_CELLS / course.grid().cell_count()).clamp(1, MOST_SEARCHES);
        let job = |_| Job { search: Sliced::new(course), agent: 0, version: 0, trail: Vec::new() };
        let idle = (0..size).map(job).collect();
        Self { plans: Vec::new(), idle, running: VecDeque::new(), cursor: 0, content: 0 }
    }

    pub fn resize(&mut self, count: usize) {
        self.plans.resize_with(count, Plan::default);
        self.cursor %= count;
        while let Some(index) = self.running.iter().position(|job| job.agent >= count) {
            self.idle.extend(self.running.remove(index));
        }
    }

    pub fn forget(&mut self) {
        self.idle.extend(self.running.drain(..));
        self.plans.iter_mut().for_each(Plan::forget);
    }

    pub fn begin_tick(&mut self) {
        self.content = 0;
    }

    /// Does one slice, and says whether there is more to do.
    pub fn work(
        &mut self,
        course: &mut Course,
        goals: &Goals,
        bodies: &[Body],
        is_guided: bool,
        tick: &mut Tick,
    ) -> bool {
        if !self.idle.is_empty()
            && let Some(agent) = self.next_wanting(goals)
            && let Some(mut job) = self.idle.pop()
        {
            let from = bodies[agent].cell;
            job.search.start(course, from, &goals.cells, is_guided);
            (job.agent, job.version) = (agent, goals.version);
            job.trail.clear();
            job.trail.push(from);
            self.running.push_back(job);
        }
        let Some(mut job) = self.running.pop_front() else {
            return self.content < self.plans.len();
        };
        tick.expanded += job.search.advance(course, SLICE);
        let plan = &mut self.plans[job.agent];
        if let Some(route) = job.search.route() {
            plan.adopt(course, route, &job.trail, job.version);
            tick.finished += 1;
            // The goals may have changed while it ran.
            if plan.is_wanting(goals) {
                self.content = 0;
            }
            self.idle.push(job);
        } else {
            if plan.is_missing() {
                plan.adopt_lead(course, job.search.lead(course), &job.trail, job.version);
            }
            self.running.push_back(job);
        }
        true
    }

    /// An agent has gone from one cell to another.
    pub fn follow(&mut self, course: &Course, agent: usize, from: Cell, to: Cell) {
        self.plans[agent].follow(course, from, to);
        if let Some(Job { trail, .. }) = self.running.iter_mut().find(|job| job.agent == agent) {
            trail.truncate(trail.iter().position(|&cell| cell == to).unwrap_or(trail.len()));
            trail.push(to);
        }
    }

    fn next_wanting(&mut self, goals: &Goals) -> Option<usize> {
        for _ in 0..SLICE.min(self.plans.len() - self.content) {
            let agent = self.cursor;
            self.cursor = (agent + 1) % self.plans.len();
            if self.plans[agent].is_wanting(goals)
                && self.running.iter().all(|job| job.agent != agent)
            {
                self.content = 0;
                return Some(agent);
            }
            self.content += 1;
        }
        None
    }
}
