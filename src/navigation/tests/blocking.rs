//! Resumable calls without a pause, to keep the tests short.

use crate::{
    grid::{Cell, Grid},
    level::Level,
    navigation::{MapSpec, NavMap, NavigationError, Obstacles, Route, Smoothing},
    search::Query,
    work::finish,
};

impl Obstacles {
    pub(super) fn new_now(grid: &Grid) -> Self {
        finish(|budget| Self::new(grid, budget))
    }
}

impl NavMap {
    pub(super) fn build_now(level: &Level, spec: MapSpec) -> Result<Self, NavigationError> {
        finish(|budget| Self::build(level, spec, budget))
    }

    pub(super) fn query_now(&self, from: Cell, goals: &[Cell]) -> Result<Query, NavigationError> {
        finish(|budget| self.query(from, goals, budget))
    }
}

impl Route {
    pub(super) fn smoothed_now(
        &self,
        obstacles: &Obstacles,
        radius: f64,
        smoothing: Smoothing,
    ) -> Self {
        finish(|budget| self.smoothed(obstacles, radius, smoothing, budget))
    }
}
