//! The banner at the end of a round, on which the stars appear one by one.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{
    round::{Round, in_play},
    verdict,
};
use crate::{
    game::{
        input::bindings::Action,
        view::camera::pose::CameraPose,
        widgets::{
            action_controls::{key_name, uses_touch},
            controls::{Stars, bold, keycap, stars},
            screen::{Screen, UiSet},
            style,
        },
        world::space,
    },
    sim::Outcome,
};

const SECONDS_A_STAR: f32 = 0.35;
const STAR: f32 = 44.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

fn draw(mut screen: Screen, round: Res<Round>, pose: Res<CameraPose>) {
    if round.is_unscored {
        screen.banner("unscored", egui::Align2::CENTER_TOP, 1.0, |ui| {
            ui.add(
                egui::Label::new(bold("The round is over, but it cannot be scored", 18.0)).extend(),
            );
            if uses_touch(ui.ctx()) {
                ui.label("Use the menu to try again, or to choose a level.");
                return;
            }
            ui.horizontal(|ui| {
                for (action, what) in
                    [(Action::Restart, "Try again"), (Action::Continue, "Next level")]
                {
                    keycap(ui, &key_name(ui.ctx(), action), 22.0);
                    ui.label(what);
                }
            });
        });
    }
    let Some(result) =
        round.result.as_ref().filter(|result| !result.shows_results && !result.is_defeat())
    else {
        return;
    };
    let landed = result.attempt.stars.min((result.seconds_ago / SECONDS_A_STAR) as u8);
    let title = match result.attempt.outcome {
        _ if result.attempt.perfect => "Perfect!",
        Outcome::Won => "You won!",
        Outcome::Drawn => "A draw",
        _ if result.player.run.goals_taken() > 1 => "You found them all!",
        _ => "You found it!",
    };
    // The banner goes below a player who is high in the view, so as not to cover the find.
    let (run, view) = (&result.player.run, screen.room());
    let player = pose.on_screen(view, space::on_floor(run.tiling().centre(run.cell())));
    let is_high =
        pose.immersion < 0.5 && player.is_some_and(|at| at.y < view.top() + view.height() * 0.42);
    screen.banner(
        "celebration",
        if is_high { egui::Align2::CENTER_BOTTOM } else { egui::Align2::CENTER_TOP },
        (result.seconds_ago * 5.0).min(1.0),
        |ui| {
            ui.set_width(300.0);
            ui.vertical_centered(|ui| {
                ui.label(bold(title, 28.0).color(style::ACCENT));
                stars(ui, Stars::new(landed, round.aids.is_first_sight()), STAR);
                ui.label(verdict::sentence(result));
            });
        },
    );
}
