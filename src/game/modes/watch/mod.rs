//! Watch mode: the AI explores the current level.

pub(crate) mod choice;
mod forecast;
mod panel;
mod run;

pub(crate) mod setup;
mod solver;
mod strategies;
mod toggling;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((choice::plugin, run::plugin, panel::plugin, toggling::plugin, solver::plugin));
}
