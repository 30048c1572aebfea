//! Edit mode: draw a level, and see at once how the AI copes with it.

mod aim;
mod analysis;
mod draft;
mod files;
mod generator;
mod inspector;
mod overlay;
mod palette;
mod panel;
mod properties;
mod questions;
mod recovery;
mod tools;

use std::sync::Arc;

use bevy::prelude::*;

pub(super) use self::{
    draft::Draft,
    files::{Departure, FileCommand},
};
use super::{
    FrameSet,
    camera::View,
    mode::Mode,
    scene::{Reveal, Standee},
    space,
    stage::Stage,
    ui::Notices,
};

pub(super) fn plugin(app: &mut App) {
    let enter = enter.run_if(resource_changed::<Mode>).run_if(is_editing);
    app.add_plugins((
        tools::plugin,
        aim::plugin,
        overlay::plugin,
        analysis::plugin,
        files::plugin,
        generator::plugin,
        questions::plugin,
        recovery::plugin,
        panel::plugin,
    ))
    .add_systems(Update, (enter, put_on_stage.run_if(is_editing)).chain().in_set(FrameSet::Direct));
}

fn is_editing(mode: Res<Mode>) -> bool {
    *mode == Mode::Edit
}

/// Takes up the level on stage, unless unsaved work on another is waiting.
fn enter(
    mut commands: Commands,
    draft: Option<Res<Draft>>,
    stage: Res<Stage>,
    (mut reveal, mut view, mut notices): (ResMut<Reveal>, ResMut<View>, ResMut<Notices>),
) {
    (*reveal, *view) = (Reveal::Everything, View::TopDown);
    commands.spawn(Standee);
    match draft {
        Some(draft)
            if draft.origin == stage.origin
                && (draft.is_unsaved() || !draft.has_changed_on_disk()) => {}
        Some(draft) if draft.is_unsaved() => notices.confirm("Your unsaved level is still here."),
        _ => commands.insert_resource(Draft::of_stage(&stage)),
    }
}

fn put_on_stage(
    draft: Res<Draft>,
    mut stage: ResMut<Stage>,
    mut standee: Single<&mut Transform, With<Standee>>,
) {
    let level = draft.history.level();
    if !Arc::ptr_eq(level, &stage.level) || stage.origin != draft.origin || !stage.is_from_editor {
        *stage = Stage {
            origin: draft.origin.clone(),
            level: Arc::clone(level),
            overrides: default(),
            is_from_editor: true,
        };
    }
    **standee = space::standing(level.grid.tiling(), level.start, level.facing);
}
