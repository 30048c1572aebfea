//! Edit mode: draw the current level, and see at once how the AI copes with it.

mod analysis;
mod generator;
mod inspector;
mod outlines;
mod palette;
mod panel;
mod properties;
mod tools;
mod waypoint_overlay;

use std::sync::Arc;

use bevy::prelude::*;

use crate::game::{
    frame::FrameSet,
    mode::{Mode, PerMode},
    view::{
        camera::kind::CameraKind,
        shown::{Reveal, ShownLevel, StandIn},
    },
    world::{current_level::CurrentLevel, runs::Restarts, space},
};

pub(super) fn plugin(app: &mut App) {
    app.insert_for_mode(Mode::Edit, Reveal::Everything)
        .insert_for_mode(Mode::Edit, CameraKind::TopDown)
        .add_plugins((tools::plugin, analysis::plugin, generator::plugin))
        .add_plugins((panel::plugin, outlines::plugin, waypoint_overlay::plugin))
        .add_systems(OnEnter(Mode::Edit), spawn_stand_in)
        .add_systems(Update, show_level.in_set(FrameSet::SetUp).run_if(in_state(Mode::Edit)));
}

fn spawn_stand_in(mut commands: Commands) {
    commands.spawn((StandIn, DespawnOnExit(Mode::Edit)));
}

fn show_level(
    (mut restarts, current): (Restarts, Res<CurrentLevel>),
    mut shown: ResMut<ShownLevel>,
    mut stand_in: Single<&mut Transform, With<StandIn>>,
) {
    let level = current.level();
    if restarts.cause().is_some() {
        shown.level = Arc::clone(level);
    }
    **stand_in = space::standing(level.grid.tiling(), level.start, level.facing);
}
