//! The playback controls under the 3D view.

use bevy_egui::egui::{self, Slider, Ui};
use egui_phosphor::regular as icon;

use super::{
    Screen, progress, style,
    widgets::{icon_button, main_button, muted},
};
use crate::game::playback::{Playback, SPEEDS};

/// `settings` continue the second row, after the speed.
pub(in crate::game) fn show(
    screen: &mut Screen,
    playback: &mut Playback,
    settings: impl FnOnce(&mut Ui),
) {
    if let Some((reached, sought)) = playback.lag()
        && progress::show(screen, "Skipping ahead", &format!("{reached} of {sought}"))
    {
        playback.seek(reached);
    }
    let panel = egui::Panel::bottom("transport").resizable(false).frame(style::panel_frame(14, 9));
    screen.show("transport", |root| {
        panel.show(root, |ui| {
            ui.horizontal(|ui| {
                buttons(ui, playback);
                timeline(ui, playback);
            });
            ui.horizontal(|ui| {
                ui.spacing_mut().slider_width =
                    (ui.available_width() * 0.2 - 45.0).clamp(50.0, 140.0);
                speed(ui, playback);
                settings(ui);
            });
        });
    });
}

fn buttons(ui: &mut Ui, playback: &mut Playback) {
    ui.spacing_mut().item_spacing.x = 4.0;
    if icon_button(ui, icon::ARROW_COUNTER_CLOCKWISE, "Restart (R)").clicked() {
        playback.restart();
    }
    if icon_button(ui, icon::SKIP_BACK, "One step back (←)").clicked() {
        playback.step_back();
    }
    let (picture, tip) = if playback.is_playing() {
        (icon::PAUSE, "Pause (Space)")
    } else {
        (icon::PLAY, "Play (Space)")
    };
    if ui.add(main_button(picture, "")).on_hover_text(tip).clicked() {
        playback.toggle();
    }
    if icon_button(ui, icon::SKIP_FORWARD, "One step forward (→)").clicked() {
        playback.step();
    }
    ui.add_space(8.0);
}

fn timeline(ui: &mut Ui, playback: &mut Playback) {
    let (mut position, length) = (playback.position(), playback.length());
    // Room for the widest figure, so that the slider does not move as the count grows.
    let count_width = 22.0 + 19.0 * length.to_string().len() as f32;
    ui.spacing_mut().slider_width = (ui.available_width() - count_width).max(20.0);
    let slider = Slider::new(&mut position, 0..=length.max(1)).show_value(false).smart_aim(false);
    if ui.add(slider).changed() {
        playback.seek(position);
    }
    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
        ui.label(format!("{} / {length}", playback.position()));
    });
}

fn speed(ui: &mut Ui, playback: &mut Playback) {
    ui.label(muted("Speed"));
    let slider = Slider::new(&mut playback.speed, 0..=SPEEDS.len() - 1).show_value(false);
    ui.add(slider).on_hover_text("Moves a second (↑ ↓)");
    let speed = SPEEDS[playback.speed];
    let text = if speed.is_finite() { format!("{speed}/s") } else { "instant".to_owned() };
    ui.allocate_ui_with_layout(egui::vec2(52.0, 26.0), *ui.layout(), |ui| {
        ui.set_min_width(52.0);
        ui.label(text);
    });
}
