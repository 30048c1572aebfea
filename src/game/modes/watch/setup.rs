//! Who explores in Watch, and with which senses.

use std::sync::Arc;

use bevy::prelude::*;

use crate::{
    explore::{Strategy, StrategyConfig},
    game::{view::shown::Seat, world::current_level::CurrentLevel},
    level::{Diagnostic, Level, Overrides},
};

#[derive(Resource, Clone, PartialEq)]
pub(crate) struct WatchSetup {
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
        Self { strategies, seed: config.seed, overrides, diagonal_sensors: None }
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
