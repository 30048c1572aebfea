//! The clock for everything that moves only to look good.

use bevy::{ecs::system::SystemParam, prelude::*};

use super::{environment::Environment, settings::Settings};

/// The animation clock. It stands still for a screenshot, and when the user wants reduced motion.
#[derive(SystemParam)]
pub(crate) struct Animation<'w> {
    time: Res<'w, Time>,
    environment: Res<'w, Environment>,
    settings: Res<'w, Settings>,
}

impl Animation<'_> {
    pub fn is_on(&self) -> bool {
        !self.environment.takes_screenshot && !self.settings.reduced_motion
    }

    /// The elapsed time, for things that spin or pulse.
    pub fn seconds(&self) -> f32 {
        if self.is_on() { self.time.elapsed_secs_wrapped() } else { 0.0 }
    }

    /// The share of the way to its target that something should go in this frame.
    pub fn approach(&self, rate: f32) -> f32 {
        if self.is_on() { 1.0 - (-rate * self.time.delta_secs()).exp() } else { 1.0 }
    }
}
