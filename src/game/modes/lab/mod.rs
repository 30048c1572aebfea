//! Lab mode: the classic searches, which know the whole map, run step by step and side by side.

mod annotations;
mod board;
mod comparison;
mod crowd;
mod doorways;
mod dragging;
mod drawing;
mod follower;
mod lessons;
mod lookup;
mod lookup_table;
mod narration;
mod nodes;
mod pane_painter;
mod panel;
mod results;
mod setup;
mod setup_controls;
mod start;
mod state;
mod timeline;
mod trace;

use bevy::prelude::*;

use self::state::LabSet;
use crate::game::{
    frame::FrameSet,
    mode::{Mode, PerMode},
    view::{camera::kind::CameraKind, shown::Reveal},
};

pub(super) fn plugin(app: &mut App) {
    let in_order = (LabSet::Board, LabSet::Search, LabSet::Show).chain().in_set(FrameSet::SetUp);
    app.insert_for_mode(Mode::Lab, Reveal::Everything)
        .insert_for_mode(Mode::Lab, CameraKind::TopDown)
        .configure_sets(Update, in_order.run_if(in_state(Mode::Lab)))
        .add_plugins((start::plugin, dragging::plugin, timeline::plugin, comparison::plugin))
        .add_plugins((
            drawing::plugin,
            follower::plugin,
            panel::plugin,
            annotations::plugin,
            crowd::plugin,
        ));
}
