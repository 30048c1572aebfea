//! Who explores in Watch, and with which senses.

use super::choice::SolverChoice;
use std::sync::Arc;

use bevy::prelude::*;

use crate::{
    explore::{Strategy, StrategyConfig},
    game::{view::shown::Seat, world::current_level::CurrentLevel},
    level::{Diagnostic, Level, Overrides},
    solver::Limits,
};

#[derive(Resource, Clone, PartialEq)]
pub(crate) struct WatchSetup {
    /// The solver that has the first seat, in place of its strategy.
    pub solver: Option<SolverChoice>,
    pub limits: Limits,
    /// The strategy of each [`Seat`].
    pub(super) strategies: Vec<Strategy>,
    pub(super) seed: Option<u64>,
    /// Overrides change only what Watch shows, never the current level. They outlast a reload.
    pub(super) overrides: Overrides,
    /// This is separate from `overrides`, which can only switch diagonal sensors on.
    pub(super) diagonal_sensors: Option<bool>,
}

impl WatchSetup {
    pub const MOST: usize = Seat::COUNT;

    /// `config` and `against` together may hold up to [`Self::MOST`] strategies.
    pub fn new(config: StrategyConfig, against: &[Strategy], overrides: Overrides) -> Self {
        let strategies = [&[config.strategy], against].concat();
        Self {
            solver: None,
            limits: Limits::default(),
            strategies,
            seed: config.seed,
            overrides,
            diagonal_sensors: None,
        }
    }

    /// Gives the first seat to this strategy. If it had another seat, whoever it replaces gets that.
    pub(super) fn choose(&mut self, strategy: Strategy) {
        let replaced = std::mem::replace(&mut self.strategies[0], strategy);
        let old_seat = (1..self.strategies.len()).find(|&seat| self.strategies[seat] == strategy);
        match (old_seat, self.solver.take()) {
            (Some(seat), Some(_)) => drop(self.strategies.remove(seat)),
            (Some(seat), None) => self.strategies[seat] = replaced,
            (None, _) => {}
        }
    }

    pub(super) fn drop_overrides(&mut self) {
        (self.overrides, self.diagonal_sensors) = default();
    }

    /// The current level with the overrides applied.
    pub(super) fn apply_to(&self, current: &CurrentLevel) -> Result<Arc<Level>, Diagnostic> {
        if self.overrides == Overrides::default() && self.diagonal_sensors.is_none() {
            return Ok(Arc::clone(current.level()));
        }
        let mut level =
            self.overrides.apply(Level::clone(current.level()), &current.origin.to_string())?;
        level.diagonal_sensors = self.diagonal_sensors.unwrap_or(level.diagonal_sensors);
        Ok(Arc::new(level))
    }
}
