//! The bar across the top of the window.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    Screen, UiSet,
    help::Help,
    style,
    widgets::{bold, filled_glyph, icon_button, switch},
};
use crate::game::{FrameSet, camera::View, keys::Keys};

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

fn draw(mut screen: Screen, mut view: ResMut<View>, mut help: ResMut<Help>) {
    let panel = egui::Panel::top("bar").exact_size(46.0).frame(style::panel_frame(14, 0));
    screen.show("bar", |root| {
        panel.show(root, |ui| {
            let is_wide = ui.available_width() > 800.0;
            ui.horizontal_centered(|ui| {
                ui.label(filled_glyph(icon::NAVIGATION_ARROW, 20.0, style::ACCENT));
                ui.label(bold("Path Discovery", 16.0));
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    help.is_open |= icon_button(ui, icon::QUESTION, "Keys and help (F1)").clicked();
                    ui.add_space(8.0);
                    cameras(ui, &mut view, is_wide);
                });
            });
        });
    });
}

/// Laid out from right to left.
fn cameras(ui: &mut egui::Ui, view: &mut ResMut<View>, has_room_for_names: bool) {
    ui.spacing_mut().item_spacing.x = 3.0;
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
