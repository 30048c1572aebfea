//! One frame of a crowd: plan until the budget is spent, then move.

use std::time::Instant;

use super::{Crowd, Planner, Quest, Tick, body::LONGEST_STEP, neighbours::Press};

/// A longer frame moves the crowd only so many seconds on, lest slow frames make slower ones.
const LONGEST_FRAME: f32 = 0.1;

impl Crowd {
    /// With 0 seconds it plans and nobody moves.
    pub fn tick(&mut self, seconds: f32) -> Tick {
        let (started, budget) = (Instant::now(), self.orders.budget);
        let mut tick = self.plan(|| started.elapsed() < budget);
        tick.planning = started.elapsed();
        tick.waiting = self.waiting();
        self.advance(seconds);
        tick
    }

    /// Asks after each slice whether there is time for another.
    pub(super) fn plan(&mut self, mut has_time: impl FnMut() -> bool) -> Tick {
        let Self { course, goals, bodies, pool, field, .. } = self;
        let mut tick = Tick::default();
        pool.begin_tick();
        loop {
            let has_work = match self.orders.planner {
                Planner::Dijkstra => pool.work(course, goals, bodies, false, &mut tick),
                Planner::AStar => pool.work(course, goals, bodies, true, &mut tick),
                Planner::Field => field.work(course, goals, &mut tick),
            };
            if !(has_work && has_time()) {
                return tick;
            }
        }
    }

    pub(super) fn waiting(&self) -> usize {
        let Self { course, goals, field, .. } = self;
        if self.orders.planner == Planner::Field {
            self.bodies.iter().filter(|body| field.is_waiting(course, goals, body.cell)).count()
        } else {
            self.pool.plans.iter().filter(|plan| plan.is_wanting(goals)).count()
        }
    }

    pub(super) fn advance(&mut self, seconds: f32) {
        let seconds = if seconds > 0.0 { seconds.min(LONGEST_FRAME) } else { return };
        let steps = (seconds / LONGEST_STEP).ceil();
        for _ in 0..steps as usize {
            self.steer(seconds / steps);
            self.walk(seconds / steps);
        }
        if self.orders.quest == Quest::Items {
            let gathered = self.land.gather(&mut self.goals.cells, &self.bodies);
            self.gathered += gathered;
            self.goals.version += u64::from(gathered > 0);
        }
    }

    fn steer(&mut self, seconds: f32) {
        let Self { course, goals, pool, .. } = self;
        for (agent, body) in self.bodies.iter_mut().enumerate() {
            let from = body.cell;
            let advice = match self.orders.planner {
                Planner::Field => self.field.advice(course, from),
                Planner::Dijkstra | Planner::AStar => pool.plans[agent].advice(course, goals, from),
            };
            body.steer(course, advice, &goals.cells, self.radius, seconds);
            if body.cell != from {
                pool.follow(course, agent, from, body.cell);
            }
        }
    }

    fn walk(&mut self, seconds: f32) {
        let Self { course, bodies, neighbours, .. } = self;
        let avoids = self.orders.avoidance;
        if avoids {
            neighbours.sort(bodies, self.radius);
        }
        for (agent, body) in bodies.iter_mut().enumerate() {
            let from = body.cell;
            let press = if avoids { neighbours.press(course, agent, body) } else { Press::NONE };
            body.walk(course, press, self.radius, seconds);
            if body.cell != from {
                self.pool.follow(course, agent, from, body.cell);
            }
        }
    }
}
