//! Play mode: a person explores with the AI's senses and a clue, and races it.

mod celebration;
mod clue_dial;
mod coach;
mod controls;
mod defeat;
mod ending;
mod export;
mod familiarity;
mod games;
mod hints;
mod invitation;
mod level_card;
mod levels;
mod panel;
mod par_bar;
mod preview;
mod progress;
mod race;
pub(crate) mod records;
mod results;
mod round;
mod scoring;
mod spoiler;
mod start;
mod steering;
mod verdict;

use bevy::prelude::*;

use crate::game::{
    mode::{Mode, PerMode},
    view::camera::kind::CameraKind,
};

pub(super) fn plugin(app: &mut App) {
    app.insert_for_mode(Mode::Play, CameraKind::Follow)
        .add_plugins((
            records::plugin,
            start::plugin,
            familiarity::plugin,
            steering::plugin,
            hints::plugin,
            race::plugin,
            scoring::plugin,
        ))
        .add_plugins((
            panel::plugin,
            celebration::plugin,
            levels::plugin,
            export::plugin,
            ending::plugin,
            invitation::plugin,
            spoiler::plugin,
        ));
}
