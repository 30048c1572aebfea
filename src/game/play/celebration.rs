//! The banner at the goal, whose stars land one by one.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{in_play, results::verdict, round::Round};
use crate::game::ui::{
    Screen, UiSet, style,
    widgets::{bold, stars},
};
use crate::sim::Outcome;

const SECONDS_A_STAR: f32 = 0.35;
const STAR: f32 = 44.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

fn draw(mut screen: Screen, round: Res<Round>) {
    let Some(ending) = round.ending.as_ref().filter(|ending| !ending.shows_results) else { return };
    let landed = ending.attempt.stars.min((ending.seconds_ago / SECONDS_A_STAR) as u8);
    let title = match ending.attempt.outcome {
        Outcome::Caught => "Caught!",
        Outcome::Won => "You won!",
        Outcome::Lost => "Your rival won",
        Outcome::Drawn => "A draw",
        _ if ending.player.run.goals_taken() > 1 => "You found them all!",
        _ => "You found it!",
    };
    screen.banner(
        "celebration",
        egui::Align2::CENTER_TOP,
        (ending.seconds_ago * 5.0).min(1.0),
        |ui| {
            ui.set_width(300.0);
            ui.vertical_centered(|ui| {
                ui.label(bold(title, 28.0).color(if ending.is_defeat() {
                    style::BAD
                } else {
                    style::ACCENT
                }));
                stars(ui, landed, 3, STAR);
                ui.label(verdict(ending));
            });
        },
    );
}
