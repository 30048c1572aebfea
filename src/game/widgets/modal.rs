//! Dialogs, and whether one is open.

use bevy::prelude::Resource;
use bevy_egui::egui::{self, Button, Color32, Ui, vec2};

use super::{
    controls::{bold, icon_button},
    style,
};
use crate::game::input::bindings::Action;

const OPEN_DIALOG: &str = "open dialog";

/// Which of the window's own dialogs is open.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Dialog {
    #[default]
    None,
    Pause,
    Help,
    Settings,
}

/// What the active mode adds to the pause menu: each entry's icon, text and action.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct MenuEntries(pub Vec<(&'static str, &'static str, Action)>);

/// A dialog over everything else. Returns true when it should close.
pub(crate) fn dialog(
    context: &egui::Context,
    title: &str,
    width: f32,
    add: impl FnOnce(&mut Ui),
) -> bool {
    let frame = egui::Frame::window(&context.global_style()).inner_margin(20);
    let modal = egui::Modal::new(egui::Id::new(title))
        .frame(frame)
        .backdrop_color(Color32::from_black_alpha(150));
    let response = modal.show(context, |ui| {
        ui.set_width(width.min(context.viewport_rect().width() - 60.0));
        let close =
            |ui: &mut Ui| icon_button(ui, egui_phosphor::regular::X, "Close (Esc)").clicked();
        let (_, is_closed) =
            egui::Sides::new().height(28.0).show(ui, |ui| ui.label(bold(title, 20.0)), close);
        ui.add_space(6.0);
        add(ui);
        is_closed
    });
    // The Escape that opened a dialog is still in the input of its first frame.
    let (id, frame) = (egui::Id::new(title).with("last frame"), context.cumulative_frame_nr());
    let (since, last) =
        context.data(|data| data.get_temp::<(u64, u64)>(id)).unwrap_or((frame, frame));
    let since = if frame > last + 1 { frame } else { since };
    context.data_mut(|data| data.insert_temp(id, (since, frame)));
    let is_escaped = frame > since
        && !egui::Popup::is_any_open(context)
        && context.input(|input| input.key_pressed(egui::Key::Escape));
    let closes = response.inner || response.backdrop_response.clicked() || is_escaped;
    if !closes {
        note_open_dialog(context);
    }
    closes
}

pub(super) fn note_open_dialog(context: &egui::Context) {
    context.data_mut(|data| data.insert_temp(OPEN_DIALOG.into(), true));
}

/// Whether a dialog drawn in this pass stays open. egui's own answer lags by a frame, which would
/// lose keys.
pub(super) fn take_open_dialog(context: &egui::Context) -> bool {
    context.data_mut(|data| data.remove_temp(OPEN_DIALOG.into())).unwrap_or_default()
}

/// A dialog with a row of answers. The first is the one suggested, and closing it gives the last.
pub(crate) fn ask<Answer, const COUNT: usize>(
    context: &egui::Context,
    title: &str,
    question: &str,
    answers: [(&str, Answer); COUNT],
) -> Option<Answer> {
    let mut chosen = None;
    let closes = dialog(context, title, 460.0, |ui| {
        ui.label(question);
        ui.add_space(8.0);
        ui.horizontal_wrapped(|ui| {
            for (index, (name, _)) in answers.iter().enumerate() {
                let suggested =
                    Button::new(bold(*name, 14.0).color(style::WELL)).fill(style::ACCENT);
                let button = if index == 0 { suggested } else { Button::new(*name) };
                if ui.add(button.min_size(vec2(0.0, 30.0))).clicked() {
                    chosen = Some(index);
                }
            }
        });
    });
    let index = chosen.or(closes.then_some(COUNT - 1))?;
    answers.into_iter().nth(index).map(|(_, answer)| answer)
}
