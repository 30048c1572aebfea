//! The pause menu and the settings.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use crate::game::{
    frame::FrameSet,
    input::{actions::Actions, bindings::Action},
    platform::interface::Host,
    services::settings::{Graphics, Settings},
    widgets::{
        action_controls::{action_button, fire_on_click, with_key},
        controls::{button, main_button, muted},
        modal::{Dialog, MenuEntries, dialog},
        screen::{Screen, UiSet},
        style,
        theme::ThemeName,
    },
};

/// The size of a setting's name.
const NAME: [f32; 2] = [70.0, 28.0];

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, handle_actions.in_set(FrameSet::Input)).add_systems(
        EguiPrimaryContextPass,
        (
            settings.run_if(resource_equals(Dialog::Settings)),
            pause.run_if(resource_equals(Dialog::Pause)),
        )
            .chain()
            .in_set(UiSet::Overlays),
    );
}

fn handle_actions(
    actions: Res<Actions>,
    mut dialog: ResMut<Dialog>,
    mut settings: ResMut<Settings>,
    host: Res<Host>,
) {
    for action in actions.iter() {
        match action {
            Action::Menu => *dialog = Dialog::Pause,
            Action::Help => *dialog = Dialog::Help,
            Action::Mute => settings.muted ^= true,
            Action::Fullscreen => match host.page() {
                Some(page) => page.toggle_fullscreen(),
                None => settings.fullscreen ^= true,
            },
            _ => {}
        }
    }
}

fn pause(
    mut screen: Screen,
    mut open_dialog: ResMut<Dialog>,
    (mode_entries, host): (Res<MenuEntries>, Res<Host>),
) {
    let mut next = Dialog::Pause;
    let closes = dialog(&screen.context(), "Paused", 260.0, |ui| {
        let size = [ui.available_width(), 34.0];
        if ui.add_sized(size, main_button(icon::PLAY, "Resume")).clicked() {
            next = Dialog::None;
        }
        let mut entry =
            |picture: &str, text: &str| ui.add_sized(size, button(picture, text).right_text(""));
        for &(picture, text, action) in &mode_entries.0 {
            if fire_on_click(&entry(picture, text), action) {
                next = Dialog::None;
            }
        }
        if entry(icon::GEAR, "Settings").clicked() {
            next = Dialog::Settings;
        }
        let last = if host.page().is_some() {
            (icon::CORNERS_OUT, "Fullscreen", Action::Fullscreen)
        } else {
            (icon::POWER, "Quit", Action::Quit)
        };
        for (picture, text, action) in [(icon::QUESTION, "Help", Action::Help), last] {
            if fire_on_click(&entry(picture, text), action) {
                next = Dialog::None;
            }
        }
    });
    *open_dialog = if closes { Dialog::None } else { next };
}

fn settings(
    mut screen: Screen,
    mut open_dialog: ResMut<Dialog>,
    mut settings: ResMut<Settings>,
    host: Res<Host>,
) {
    let mut next = Dialog::Settings;
    let closes = dialog(&screen.context(), "Settings", 520.0, |ui| {
        let theme = settings.theme;
        for (name, themes) in ["Theme", ""].into_iter().zip(ThemeName::ALL.chunks(4)) {
            choices(ui, name, &mut settings.theme, themes);
        }
        // Otherwise a choice made during the campaign would seem to do nothing.
        settings.chapter_themes &= settings.theme == theme;
        choices(
            ui,
            "Graphics",
            &mut settings.graphics,
            &[Graphics::Automatic, Graphics::Light, Graphics::Full],
        );
        volume(ui, &mut settings);
        ui.horizontal(|ui| {
            ui.add_sized(NAME, egui::Label::new(muted("Keys")));
            if ui.add(button(icon::KEYBOARD, "Change keys…")).clicked() {
                next = Dialog::Help;
            }
        });
        ui.add_space(6.0);
        let looks = &mut ui.visuals_mut().widgets;
        for look in [&mut looks.inactive, &mut looks.hovered, &mut looks.active] {
            (look.bg_stroke, look.corner_radius) = ((1.0, style::MUTED).into(), 3.into());
        }
        if host.page().is_none() {
            let fullscreen = with_key(ui.ctx(), "Fullscreen", Action::Fullscreen);
            ui.checkbox(&mut settings.fullscreen, fullscreen);
        }
        ui.checkbox(
            &mut settings.reduced_motion,
            "Reduced motion: a steady camera, and no effects",
        );
        ui.checkbox(&mut settings.colour_blind, "Colour-blind palette for the graph");
        ui.checkbox(&mut settings.chapter_themes, "Each chapter of the campaign has its own theme");
        ui.checkbox(&mut settings.screen_keys, "In overhead views, the keys go by the screen");
    });
    *open_dialog = if closes { Dialog::None } else { next };
}

fn volume(ui: &mut egui::Ui, settings: &mut Settings) {
    ui.horizontal(|ui| {
        ui.add_sized(NAME, egui::Label::new(muted("Volume")));
        ui.spacing_mut().slider_width = 216.0;
        let slider = egui::Slider::new(&mut settings.volume, 0..=100).step_by(5.0).suffix("%");
        if ui.add(slider).changed() {
            settings.muted = false;
        }
        let mute = button(icon::SPEAKER_SLASH, "Mute").selected(settings.muted);
        action_button(ui, mute, "Sound on or off", Action::Mute);
    });
}

/// A row of buttons, each named as its value is in the settings file.
fn choices<Choice: Copy + PartialEq + std::fmt::Debug>(
    ui: &mut egui::Ui,
    name: &str,
    chosen: &mut Choice,
    all: &[Choice],
) {
    ui.horizontal(|ui| {
        ui.add_sized(NAME, egui::Label::new(muted(name)));
        for &choice in all {
            let button = egui::Button::new(format!("{choice:?}")).selected(*chosen == choice);
            if ui.add_sized([104.0, 28.0], button).clicked() {
                *chosen = choice;
            }
        }
    });
}
