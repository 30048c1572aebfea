//! One frame of a crowd: plan until the time for it is used up, then move.

use super::{
    movement::body::{LONGEST_STEP, Separation},
    settings::{Objective, Planner, TickStats},
    simulation::Crowd,
};
use crate::clock::Instant;

/// The most seconds that one frame moves the crowd on. Otherwise a slow frame would make the next
/// one slower still.
const LONGEST_FRAME: f32 = 0.1;

impl Crowd {
    /// Plans until the time for it is used up, and then moves the crowd on by `seconds`, which may
    /// be 0.
    pub fn tick(&mut self, seconds: f32) -> TickStats {
        let (started, planning_limit) = (Instant::now(), self.settings.planning_limit);
        let mut tick = self.plan(|| started.elapsed() < planning_limit);
        tick.planning = started.elapsed();
        tick.pending = self.pending();
        self.advance(seconds);
        tick
    }

    /// Plans in slices, and asks `has_time` after each whether to go on.
    pub(super) fn plan(&mut self, mut has_time: impl FnMut() -> bool) -> TickStats {
        let Self { map, goals, bodies, pool, field, .. } = self;
        let mut tick = TickStats::default();
        pool.begin_tick();
        loop {
            let has_work = match self.settings.planner {
                Planner::Dijkstra => pool.plan_slice(map, goals, bodies, false, &mut tick),
                Planner::AStar => pool.plan_slice(map, goals, bodies, true, &mut tick),
                Planner::Field => field.plan_slice(map, goals, &mut tick),
            };
            if !(has_work && has_time()) {
                return tick;
            }
        }
    }

    /// The number of agents whose plan is missing or out of date.
    pub(super) fn pending(&self) -> usize {
        let Self { map, goals, field, .. } = self;
        if self.settings.planner == Planner::Field {
            self.bodies.iter().filter(|body| field.is_pending(map, goals, body.cell)).count()
        } else {
            self.pool.plans.iter().filter(|plan| plan.is_pending(goals)).count()
        }
    }

    pub(super) fn advance(&mut self, seconds: f32) {
        let seconds = if seconds > 0.0 { seconds.min(LONGEST_FRAME) } else { return };
        let steps = (seconds / LONGEST_STEP).ceil();
        for _ in 0..steps as usize {
            self.steer(seconds / steps);
            self.walk(seconds / steps);
        }
        if self.settings.objective == Objective::Items {
            let gathered = self.spawner.gather(&mut self.goals.cells, &self.bodies);
            self.gathered += gathered;
            self.goals.version += u64::from(gathered > 0);
        }
    }

    fn steer(&mut self, seconds: f32) {
        let Self { map, goals, pool, .. } = self;
        for (agent, body) in self.bodies.iter_mut().enumerate() {
            let from = body.cell;
            let guidance = match self.settings.planner {
                Planner::Field => self.field.guidance(map, from),
                Planner::Dijkstra | Planner::AStar => pool.plans[agent].guidance(map, goals, from),
            };
            body.steer(map, guidance, &goals.cells, self.radius, seconds);
            if body.cell != from {
                pool.follow(map, agent, from, body.cell);
            }
        }
    }

    fn walk(&mut self, seconds: f32) {
        let Self { map, bodies, neighbours, .. } = self;
        let avoids = self.settings.avoidance;
        if avoids {
            neighbours.sort(bodies, self.radius);
        }
        for (agent, body) in bodies.iter_mut().enumerate() {
            let from = body.cell;
            let separation =
                if avoids { neighbours.separation(map, agent, body) } else { Separation::NONE };
            body.walk(map, separation, self.radius, seconds);
            if body.cell != from {
                self.pool.follow(map, agent, from, body.cell);
            }
        }
    }
}
