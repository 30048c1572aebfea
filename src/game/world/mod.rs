//! The level that the user has open, and the agents that move through its rapier colliders.

pub(crate) mod agent;
mod colliders;
pub(crate) mod current_level;
pub(crate) mod headless;
pub(crate) mod pilot;
#[cfg(test)]
mod ray_tests;
pub(crate) mod rays;
pub(crate) mod recent;
pub(crate) mod runs;
mod saving;
pub(crate) mod space;
mod steps;
#[cfg(test)]
mod tests;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((runs::plugin, recent::plugin, steps::plugin));
}
