//! The crowd itself: its agents and goals, the commands that it takes, and one frame of it.

use super::{
    danger::{danger_at, paint_danger},
    goals::{Goals, Guidance},
    movement::{
        body::{Body, LONGEST_STEP},
        separation::{Neighbours, Separation},
    },
    planning::{field::Field, pool::SearchPool},
    settings::{CrowdSettings, Objective, Planner, Pose, TickStats},
    spawner::Spawner,
};
use crate::{
    clock::Instant,
    grid::{Cell, Grid, Tiling},
    search::CostMap,
    work::Budget,
};

/// Why a level cannot hold a crowd.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CrowdError {
    #[error("a crowd needs a level of squares")]
    NeedsSquares,
    #[error("a crowd needs a level with an open cell")]
    NoOpenCell,
}

pub(crate) struct Crowd {
    pub(super) settings: CrowdSettings,
    pub(super) map: CostMap,
    spawner: Spawner,
    goals: Goals,
    gathered: usize,
    pub(super) bodies: Vec<Body>,
    radius: f32,
    neighbours: Neighbours,
    pool: SearchPool,
    field: Field,
}

impl Crowd {
    /// Scatters the agents over the largest part of the level.
    pub async fn new(
        grid: &Grid,
        settings: CrowdSettings,
        seed: u64,
        budget: &Budget,
    ) -> Result<Self, CrowdError> {
        if grid.tiling() != Tiling::Square {
            return Err(CrowdError::NeedsSquares);
        }
        let mut map = CostMap::new(grid, budget).await;
        let spawner = Spawner::new(&mut map, seed).ok_or(CrowdError::NoOpenCell)?;
        budget.spend(grid.cell_count()).await;
        let mut crowd = Self {
            settings,
            spawner,
            goals: Goals::default(),
            gathered: 0,
            bodies: Vec::new(),
            radius: 0.0,
            neighbours: Neighbours::default(),
            pool: SearchPool::new(&map),
            field: Field::new(&map),
            map,
        };
        crowd.adjust_count();
        crowd.set_goals();
        Ok(crowd)
    }

    /// Changes the settings. Agents stay where they are, but a new planner or objective discards
    /// every plan.
    pub fn set_settings(&mut self, settings: CrowdSettings) {
        let before = std::mem::replace(&mut self.settings, settings);
        if settings.count != before.count {
            self.adjust_count();
        }
        if (settings.planner, settings.objective) != (before.planner, before.objective) {
            self.pool.forget();
            self.field.forget(&self.map);
        }
        let has_moved = settings.objective == Objective::Chase && settings.target != before.target;
        if has_moved || settings.objective != before.objective {
            self.set_goals();
        }
    }

    pub fn agents(&self) -> impl Iterator<Item = Pose> {
        self.bodies.iter().zip(&self.pool.plans).map(|(body, plan)| Pose {
            at: body.at,
            heading: body.heading,
            is_unplanned: !plan.leads_to_goal() && self.field_step(body.cell).is_none(),
        })
    }

    /// The radius of every agent, in cells. It shrinks as the level fills.
    pub fn radius(&self) -> f32 {
        self.radius
    }

    /// The cells that hold an item. A chase has none.
    pub fn items(&self) -> &[Cell] {
        if self.settings.objective == Objective::Items { &self.goals.cells } else { &[] }
    }

    /// The number of items gathered since the objective was set.
    pub fn gathered(&self) -> usize {
        self.gathered
    }

    /// Puts every agent in a new place.
    pub fn scatter(&mut self) {
        self.bodies.clear();
        self.pool.forget();
        self.adjust_count();
    }

    /// Adds danger to a cell and less to those around it. A negative amount erases.
    pub fn paint(&mut self, cell: Cell, amount: f32) {
        if paint_danger(&mut self.map, cell, amount) {
            self.goals.version += 1;
            if amount > 0.0 {
                self.goals.danger_version = self.goals.version;
            }
        }
    }

    pub fn clear_danger(&mut self) {
        self.map.clear_penalties();
        self.goals.version += 1;
    }

    /// A cell's danger, from 0 to 1.
    pub fn danger(&self, cell: Cell) -> f32 {
        danger_at(&self.map, cell)
    }

    /// Where the shared field leads from here: to a neighbour, or through a portal. `None` at a
    /// goal, and under the other planners.
    pub fn flow(&self, cell: Cell) -> Option<Cell> {
        let next = self.map.grid().contains(cell).then(|| self.field_step(cell))?;
        next.filter(|&next| next != cell)
    }

    fn field_step(&self, cell: Cell) -> Option<Cell> {
        match self.field.guidance(&self.map, cell) {
            Guidance::Enter(next) => Some(next),
            Guidance::Guess | Guidance::Stand => None,
        }
    }

    /// Adds or removes agents until there are as many as the settings ask for.
    fn adjust_count(&mut self) {
        let count =
            self.settings.count.clamp(*CrowdSettings::COUNTS.start(), *CrowdSettings::COUNTS.end());
        self.radius = self.spawner.radius(count);
        self.bodies.resize_with(count, || self.spawner.body(&self.map, self.radius));
        for body in &mut self.bodies {
            body.keep_off_walls(&self.map, self.radius);
        }
        self.pool.resize(count);
    }

    fn set_goals(&mut self) {
        let CrowdSettings { objective, target, .. } = self.settings;
        self.goals.cells = match objective {
            Objective::Chase if self.map.grid().is_open(target) => vec![target],
            Objective::Chase => Vec::new(),
            Objective::Items => self.spawner.items(&self.bodies),
        };
        self.goals.version += 1;
        self.gathered = 0;
    }
}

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
