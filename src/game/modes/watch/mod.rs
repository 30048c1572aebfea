//! Watch mode: the AI explores the current level.

mod forecast;
mod panel;
mod run;

pub(crate) mod setup;
mod strategies;
mod toggling;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((run::plugin, panel::plugin, toggling::plugin));
}
