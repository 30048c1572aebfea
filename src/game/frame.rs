//! The order of a frame.

use bevy::prelude::*;

/// The steps of a frame, in the order in which data moves. egui draws the panels after them.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FrameSet {
    /// Actions and the pointer take effect.
    Input,
    /// Files are opened, reloaded and saved.
    Files,
    /// A changed level is announced, and the mode's old run is removed.
    Restart,
    /// The mode starts its run, and says what is to be shown.
    SetUp,
    /// The level becomes colliders.
    Build,
    /// Agents sense, choose, turn and move.
    Step,
    /// The camera and the mode catch up with the agents.
    Follow,
    /// The scene is brought up to date.
    Show,
}

pub(crate) fn plugin(app: &mut App) {
    use FrameSet::{Build, Files, Follow, Input, Restart, SetUp, Show, Step};
    app.configure_sets(Update, (Input, Files, Restart, SetUp, Build, Step, Follow, Show).chain());
}
