//! The banner at the goal, whose stars land one by one.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{in_play, results::verdict, round::Round};
use crate::game::ui::{
    Screen, UiSet, style,
    widgets::{bold, stars},
};

const SECONDS_A_STAR: f32 = 0.35;
const STAR: f32 = 44.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

fn draw(mut screen: Screen, round: Res<Round>) {
    let Some(ending) = round.ending.as_ref().filter(|ending| !ending.shows_results) else { return };
    let landed = ending.attempt.stars.min((ending.seconds_ago / SECONDS_A_STAR) as u8);
    screen.banner(
        "celebration",
        egui::Align2::CENTER_TOP,
        (ending.seconds_ago * 5.0).min(1.0),
        |ui| {
            ui.set_width(300.0);
            ui.vertical_centered(|ui| {
                ui.label(bold("You found it!", 28.0).color(style::ACCENT));
                stars(ui, landed, 3, STAR);
                ui.label(verdict(ending));
            });
        },
    );
}
