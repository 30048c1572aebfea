//! Invites someone who has never played, while they watch the level that the window opens on.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::records::Records;
use crate::{
    game::{
        mode::Mode,
        services::environment::Environment,
        widgets::{
            controls::{bold, icon_button, main_button},
            screen::{Screen, UiSet},
        },
        world::current_level::{CurrentLevel, OpenLevel},
    },
    level::builtin::GALLERY,
};

pub(super) fn plugin(app: &mut App) {
    if !app.world().resource::<Environment>().takes_screenshot {
        app.add_systems(
            EguiPrimaryContextPass,
            draw.in_set(UiSet::Strips).run_if(in_state(Mode::Watch)),
        );
    }
}

fn draw(
    (mut screen, mut is_dismissed): (Screen, Local<bool>),
    (records, current): (Res<Records>, Res<CurrentLevel>),
    (mut open, mut next_mode): (MessageWriter<OpenLevel>, ResMut<NextState<Mode>>),
) {
    if *is_dismissed || records.progress.has_played() || !current.is_builtin(&GALLERY[0]) {
        return;
    }
    screen.strip("invitation", |ui| {
        let words = |ui: &mut egui::Ui| {
            ui.label(bold("The AI is searching blind. Can you do better?", 15.0))
        };
        egui::Sides::new().height(44.0).shrink_left().truncate().show(ui, words, |ui| {
            *is_dismissed = icon_button(ui, icon::X, "Dismiss").clicked();
            if ui
                .add_sized([180.0, 30.0], main_button(icon::GAME_CONTROLLER, "Start the campaign"))
                .clicked()
            {
                open.write(OpenLevel(records.first_unfinished()));
                next_mode.set(Mode::Play);
            }
        });
    });
}
