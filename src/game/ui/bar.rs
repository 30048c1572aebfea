//! The bar across the top of the window.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    Dialog, Screen, UiSet, style,
    widgets::{bold, filled_glyph, icon_button, switch},
};
use crate::game::{
    FrameSet,
    camera::View,
    keys::Keys,
    mode::{Mode, SwitchMode},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, obey_keys.in_set(FrameSet::Input))
        .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Bar));
}

fn obey_keys(keys: Res<Keys>, mut view: ResMut<View>) {
    for press in keys.fresh() {
        if let Some(chosen) = View::ALL.into_iter().find(|&view| press.is_character(key_of(view))) {
            *view = chosen;
        }
    }
}

fn key_of(view: View) -> &'static str {
    ["1", "2", "3", "4"][view as usize]
}

fn draw(
    mut screen: Screen,
    mut view: ResMut<View>,
    mut dialog: ResMut<Dialog>,
    mode: Res<Mode>,
    mut switch_mode: MessageWriter<SwitchMode>,
) {
    let panel = egui::Panel::top("bar").exact_size(46.0).frame(style::panel_frame(14, 0));
    screen.show("bar", |root| {
        panel.show(root, |ui| {
            let is_wide = ui.available_width() > 1080.0;
            ui.horizontal_centered(|ui| {
                ui.label(filled_glyph(icon::NAVIGATION_ARROW, 20.0, style::ACCENT));
                ui.label(bold("Path Discovery", 16.0));
                ui.add_space(14.0);
                ui.spacing_mut().item_spacing.x = 3.0;
                for choice in Mode::ALL {
                    if tab(ui, choice, *mode == choice).clicked() {
                        switch_mode.write(SwitchMode(choice));
                    }
                }
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    for (picture, tip, opens) in [
                        (icon::LIST, "Menu (Esc)", Dialog::Pause),
                        (icon::GEAR, "Settings", Dialog::Settings),
                        (icon::QUESTION, "Keys and help (F1)", Dialog::Help),
                    ] {
                        if icon_button(ui, picture, tip).clicked() {
                            *dialog = opens;
                        }
                    }
                    ui.add_space(8.0);
                    cameras(ui, &mut view, is_wide);
                });
            });
        });
    });
}

fn tab(ui: &mut egui::Ui, mode: Mode, is_current: bool) -> egui::Response {
    let colour = if is_current { style::ACCENT } else { style::MUTED };
    let button =
        egui::Button::new(bold(mode.name(), 15.0).color(colour)).frame_when_inactive(false);
    let response = ui.add_sized([66.0, 34.0], button);
    if is_current {
        let line =
            response.rect.shrink2(egui::vec2(8.0, 0.0)).with_min_y(response.rect.bottom() - 1.0);
        ui.painter().rect_filled(line.with_max_y(line.bottom() + 2.0), 2, colour);
    }
    response
}

/// Laid out from right to left.
fn cameras(ui: &mut egui::Ui, view: &mut ResMut<View>, has_room_for_names: bool) {
    for choice in View::ALL.into_iter().rev() {
        let picture =
            [icon::PLANET, icon::VIDEO_CAMERA, icon::EYE, icon::GRID_FOUR][choice as usize];
        let name = choice.name();
        let text = if has_room_for_names { name } else { "" };
        let tip = format!("{name} camera ({})", key_of(choice));
        if switch(ui, **view == choice, picture, text, &tip).clicked() {
            **view = choice;
        }
    }
}
