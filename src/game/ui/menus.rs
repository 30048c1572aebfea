//! The pause menu and the settings.

use bevy::{input::keyboard::Key, prelude::*};
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    Dialog, Screen, UiSet,
    modal::dialog,
    widgets::{button, main_button, muted},
};
use crate::game::{
    FrameSet,
    edit::{Departure, FileCommand},
    keys::Keys,
    mode::Mode,
    play::PlayCommand,
    scene::{Reveal, theme::ThemeName},
    settings::{Graphics, Settings},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, obey_keys.in_set(FrameSet::Input)).add_systems(
        EguiPrimaryContextPass,
        (
            settings.run_if(resource_equals(Dialog::Settings)),
            pause.run_if(resource_equals(Dialog::Pause)),
        )
            .chain()
            .in_set(UiSet::Overlays),
    );
}

fn obey_keys(keys: Res<Keys>, mut dialog: ResMut<Dialog>, mut settings: ResMut<Settings>) {
    for press in keys.fresh() {
        match press.key {
            Key::Escape => *dialog = Dialog::Pause,
            Key::F11 => settings.fullscreen ^= true,
            _ if press.key == Key::F1 || press.is_character("?") => *dialog = Dialog::Help,
            _ => {}
        }
    }
}

fn pause(
    mut screen: Screen,
    mut open_dialog: ResMut<Dialog>,
    (mode, reveal): (Res<Mode>, Res<Reveal>),
    mut commands: MessageWriter<PlayCommand>,
    mut files: MessageWriter<FileCommand>,
) {
    let mut next = Dialog::Pause;
    let closes = dialog(&screen.context(), "Paused", 260.0, |ui| {
        let size = [ui.available_width(), 34.0];
        if ui.add_sized(size, main_button(icon::PLAY, "Resume")).clicked() {
            next = Dialog::None;
        }
        let mut entry = |picture: &str, text: &str| {
            ui.add_sized(size, button(picture, text).right_text("")).clicked()
        };
        if *mode == Mode::Play {
            let restart = entry(icon::ARROW_COUNTER_CLOCKWISE, "Restart the level")
                .then_some(PlayCommand::Retry);
            let gives_up =
                *reveal == Reveal::Hidden && entry(icon::FLAG, "Give up and see the map");
            if let Some(command) = restart.or(gives_up.then_some(PlayCommand::GiveUp)) {
                commands.write(command);
                next = Dialog::None;
            }
            if entry(icon::SQUARES_FOUR, "Levels") {
                next = Dialog::Levels;
            }
        }
        for (picture, text, dialog) in
            [(icon::GEAR, "Settings", Dialog::Settings), (icon::QUESTION, "Help", Dialog::Help)]
        {
            if entry(picture, text) {
                next = dialog;
            }
        }
        if entry(icon::POWER, "Quit") {
            files.write(FileCommand::Leave(Departure::Quit));
            next = Dialog::None;
        }
    });
    *open_dialog = if closes { Dialog::None } else { next };
}

fn settings(mut screen: Screen, mut open_dialog: ResMut<Dialog>, mut settings: ResMut<Settings>) {
    let closes = dialog(&screen.context(), "Settings", 420.0, |ui| {
        choices(ui, "Theme", &mut settings.theme, &ThemeName::ALL);
        choices(
            ui,
            "Graphics",
            &mut settings.graphics,
            &[Graphics::Automatic, Graphics::Light, Graphics::Full],
        );
        ui.add_space(6.0);
        let looks = &mut ui.visuals_mut().widgets;
        for look in [&mut looks.inactive, &mut looks.hovered, &mut looks.active] {
            (look.bg_stroke, look.corner_radius) = ((1.0, super::style::MUTED).into(), 3.into());
        }
        ui.checkbox(&mut settings.fullscreen, "Fullscreen (F11)");
        ui.checkbox(
            &mut settings.reduced_motion,
            "Reduced motion: a steady camera, and no effects",
        );
        ui.checkbox(&mut settings.colour_blind, "Colour-blind palette for the graph");
    });
    if closes {
        *open_dialog = Dialog::None;
    }
}

/// A row of buttons, each named as its value is in the settings file.
fn choices<Choice: Copy + PartialEq + std::fmt::Debug>(
    ui: &mut egui::Ui,
    name: &str,
    chosen: &mut Choice,
    all: &[Choice],
) {
    ui.horizontal(|ui| {
        ui.add_sized([70.0, 28.0], egui::Label::new(muted(name)));
        for &choice in all {
            let button = egui::Button::new(format!("{choice:?}")).selected(*chosen == choice);
            if ui.add_sized([104.0, 28.0], button).clicked() {
                *chosen = choice;
            }
        }
    });
}
