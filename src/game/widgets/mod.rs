//! The look of the panels, and the controls that depend on no mode.

pub(crate) mod action_controls;
pub(crate) mod controls;
pub(crate) mod file_chooser;
pub(crate) mod header;
pub(crate) mod modal;
mod notice_card;
pub(crate) mod notices;
pub(crate) mod progress;
pub(crate) mod screen;
pub(crate) mod style;
pub(crate) mod theme;
pub(crate) mod waypoints;

use bevy::prelude::*;

use self::modal::{Dialog, MenuEntries};
use super::mode::PerMode;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Dialog>()
        .init_per_mode::<MenuEntries>()
        .add_plugins((screen::plugin, notices::plugin));
}
