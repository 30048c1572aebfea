//! What surrounds the modes: the top bar, the menus, and opening and saving. It imports no mode.

mod bar;
mod files;
mod help;
mod menus;
mod probe;
mod questions;
mod recovery;
mod reload;
pub(crate) mod screenshot;
mod sleep;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((bar::plugin, menus::plugin, help::plugin))
        .add_plugins((files::plugin, questions::plugin, recovery::plugin, reload::plugin))
        .add_plugins((sleep::plugin, probe::plugin));
}
