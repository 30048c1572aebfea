//! The crowd itself: its agents, its goals and its settings.

use super::{
    goals::CrowdGoals,
    movement::{body::Body, separation::Neighbours},
    planning::{field::Field, pool::SearchPool},
    settings::{CrowdSettings, Objective},
    spawner::Spawner,
};
use crate::{
    grid::{Grid, Tiling},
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
    pub(super) spawner: Spawner,
    pub(super) goals: CrowdGoals,
    pub(super) gathered: usize,
    pub(super) bodies: Vec<Body>,
    pub(super) radius: f32,
    pub(super) neighbours: Neighbours,
    pub(super) pool: SearchPool,
    pub(super) field: Field,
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
        let spawner = Spawner::new(&mut map, seed, budget).await.ok_or(CrowdError::NoOpenCell)?;
        let mut crowd = Self {
            settings,
            spawner,
            goals: CrowdGoals::default(),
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

    /// Adds or removes agents until there are as many as the settings ask for.
    pub(super) fn adjust_count(&mut self) {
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
