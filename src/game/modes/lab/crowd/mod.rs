//! The lab's crowd: thousands of agents that chase a target or gather items.

mod panel;
mod picture;
mod simulation;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((simulation::plugin, panel::plugin, picture::plugin));
}
