//! Watching the user's own solver. It has no `Agent`: the window plays the record of its run.

mod controls;
mod dialog;
mod floor;
mod live;
mod log;
mod map;
mod panel;
mod playing;
mod readouts;
mod rerun;
mod walked;

use bevy::prelude::*;
pub(super) use dialog::SolverDialog;

pub(super) use controls::SolverControls;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((dialog::plugin, live::plugin, playing::plugin)).add_plugins((
        rerun::plugin,
        floor::plugin,
        panel::plugin,
    ));
}
