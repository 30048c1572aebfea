//! The Bevy app: world, sensors, agents, cameras, panels, and a folder for each mode.

mod agent;
mod availability;
mod camera;
mod edit;
mod graph;
mod headless;
mod job;
mod keys;
mod lab;
mod launch;
mod mode;
mod opening;
mod play;
mod playback;
mod probe;
mod reload;
mod rest;
mod scene;
mod screenshot;
mod settings;
mod space;
mod stage;
mod store;
mod ui;
mod watch;

use bevy::prelude::*;

pub(crate) use self::{
    headless::finish_with_physics,
    launch::{Launch, WindowError, open_window},
    mode::Mode,
    stage::check_size,
    watch::Watching,
};

/// A frame, in the order in which data moves. The panels are drawn after it, in egui's own pass.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum FrameSet {
    /// Keys become wishes: another level, a pause, a step.
    Input,
    /// The mode sets up its agents for the level on stage.
    Direct,
    /// The level becomes colliders.
    Build,
    /// Sense, choose, turn, move.
    Explore,
    /// Cameras and the scene catch up with the agents.
    Frame,
    Show,
}

fn order_frame(app: &mut App) {
    use FrameSet::{Build, Direct, Explore, Frame, Input, Show};
    app.configure_sets(Update, (Input, Direct, Build, Explore, Frame, Show).chain());
}
