//! The playback controls under the 3D view.

use bevy_egui::egui::{self, Slider, Ui};
use egui_phosphor::regular as icon;

use super::playback::{Playback, SPEEDS};
use crate::game::{
    input::bindings::Action,
    widgets::{
        action_controls::{action_button, key_name},
        controls::{button, main_button, muted},
        progress,
        screen::Screen,
        style,
    },
};

/// Draws the controls. The first button fires `restart`, and `settings` adds to the speed's row.
pub(crate) fn show(
    screen: &mut Screen,
    playback: &mut Playback,
    restart: Action,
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
                buttons(ui, playback, restart);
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

fn buttons(ui: &mut Ui, playback: &Playback, restart: Action) {
    ui.spacing_mut().item_spacing.x = 4.0;
    action_button(ui, button(icon::ARROW_COUNTER_CLOCKWISE, ""), "From the start", restart);
    action_button(ui, button(icon::SKIP_BACK, ""), "One step back", Action::StepBack);
    pause_button(ui, playback.is_playing());
    action_button(ui, button(icon::SKIP_FORWARD, ""), "One step forward", Action::StepForward);
    ui.add_space(8.0);
}

pub(crate) fn pause_button(ui: &mut Ui, is_playing: bool) {
    let (picture, tip) = if is_playing { (icon::PAUSE, "Pause") } else { (icon::PLAY, "Play") };
    action_button(ui, main_button(picture, ""), tip, Action::TogglePause);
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
    let [faster, slower] =
        [Action::Faster, Action::Slower].map(|action| key_name(ui.ctx(), action));
    ui.add(slider).on_hover_text(format!("Moves a second ({faster} {slower})"));
    let speed = SPEEDS[playback.speed];
    let text = if speed.is_finite() { format!("{speed}/s") } else { "instant".to_owned() };
    ui.allocate_ui_with_layout(egui::vec2(52.0, 26.0), *ui.layout(), |ui| {
        ui.set_min_width(52.0);
        ui.label(text);
    });
}
