//! What the user prefers, and what the machine allows.

use bevy::prelude::*;

#[derive(Resource, Clone, Debug, Default, PartialEq)]
pub(super) struct Settings {
    pub colour_blind: bool,
}

#[derive(Resource, Clone, Copy)]
pub(super) struct Machine {
    pub draws_in_software: bool,
    /// A screenshot is being taken: nothing should be caught halfway, and frame rate is no concern.
    pub is_posing: bool,
}

/// The clock for everything that moves only to look good.
#[derive(bevy::ecs::system::SystemParam)]
pub(super) struct Animation<'w> {
    time: Res<'w, Time>,
    machine: Res<'w, Machine>,
}

impl Animation<'_> {
    pub fn is_on(&self) -> bool {
        !self.machine.is_posing
    }

    /// For things that spin or pulse.
    pub fn seconds(&self) -> f32 {
        if self.is_on() { self.time.elapsed_secs_wrapped() } else { 0.0 }
    }

    /// The share of the way to its target that something should go in this frame.
    pub fn approach(&self, rate: f32) -> f32 {
        if self.is_on() { 1.0 - (-rate * self.time.delta_secs()).exp() } else { 1.0 }
    }
}
