//! The help, which is made from the table of bindings. Clicking a key there changes it.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use crate::game::{
    input::{
        bindings::Section,
        keymap::{Binding, Keymap},
        rebinding::KeyCapture,
    },
    mode::Mode,
    services::settings::Settings,
    widgets::{
        controls::{bold, button, muted},
        modal::{Dialog, dialog},
        screen::{Screen, UiSet},
        style,
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        draw.in_set(UiSet::Overlays).run_if(resource_equals(Dialog::Help)),
    );
}

#[derive(Default)]
struct Rebinding {
    /// The binding that the next key is for.
    binding: Option<Binding>,
    /// Why the last key was not taken.
    refusal: Option<String>,
}

impl Rebinding {
    fn take_key(&mut self, capture: &mut KeyCapture, keymap: &Keymap, settings: &mut Settings) {
        let Some((press, binding)) = capture.press.take().zip(self.binding) else { return };
        *self = Self::default();
        match keymap.choice_for(binding, press) {
            _ if press.named == Some(egui::Key::Escape) => {}
            Ok(Some(key)) => _ = settings.keys.insert(binding.id(), key),
            Ok(None) => _ = settings.keys.remove(&binding.id()),
            Err(error) => self.refusal = Some(error.to_string()),
        }
    }
}

fn draw(
    mut screen: Screen,
    (mut open_dialog, mode): (ResMut<Dialog>, Res<State<Mode>>),
    (keymap, mut capture): (Res<Keymap>, ResMut<KeyCapture>),
    (mut settings, mut rebinding): (ResMut<Settings>, Local<Rebinding>),
) {
    rebinding.take_key(&mut capture, &keymap, &mut settings);
    let closes = dialog(&screen.context(), "How it works", 780.0, |ui| {
        ui.label(mode.info().about);
        ui.columns_const(|[left, right]| {
            for section in keymap.sections() {
                let column = if section.is_general { &mut *right } else { &mut *left };
                show_section(column, section, &keymap, &mut rebinding);
            }
            right.add_space(6.0);
            right.label(
                muted("Path Discovery is by Campos and Ribeiro, Universidade Federal Fluminense, 2019.")
                    .small(),
            );
        });
        let advice = |ui: &mut Ui| match &*rebinding {
            Rebinding { binding: Some(binding), .. } => {
                let help = binding.row.help.to_lowercase();
                ui.colored_label(
                    style::ACCENT,
                    format!("Press the new key: {help}. Esc keeps the old."),
                )
            }
            Rebinding { refusal: Some(refusal), .. } => ui.colored_label(style::BAD, refusal),
            _ => ui.label(muted("Click a key to change it.")),
        };
        let reset = |ui: &mut Ui| {
            let button = button(icon::ARROW_COUNTER_CLOCKWISE, "Usual keys");
            if ui.add_enabled(!settings.keys.is_empty(), button).clicked() {
                settings.keys.clear();
            }
        };
        egui::Sides::new().height(28.0).shrink_left().show(ui, advice, reset);
    });
    if closes {
        (*open_dialog, *rebinding) = default();
    }
    capture.is_listening = rebinding.binding.is_some();
}

fn show_section(
    ui: &mut Ui,
    section: &'static Section,
    keymap: &Keymap,
    rebinding: &mut Rebinding,
) {
    ui.add_space(2.0);
    ui.heading(section.title);
    let spacing = ui.spacing_mut();
    (spacing.interact_size.y, spacing.button_padding) = (18.0, egui::vec2(6.0, 0.0));
    let table = egui::Grid::new(section.title)
        .min_col_width(if section.is_general { 126.0 } else { 140.0 })
        .min_row_height(18.0);
    table.spacing([14.0, 3.0]).show(ui, |ui| {
        for row in keymap.rows(section) {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                for binding in keymap.bindings_of(section, row) {
                    let is_awaited = rebinding.binding.is_some_and(|it| it.id() == binding.id());
                    let name = if is_awaited { "…".to_owned() } else { keymap.name_of(binding) };
                    let key = egui::Button::new(bold(name, 14.0).color(style::ACCENT));
                    if ui.add(key.selected(is_awaited).min_size(egui::vec2(26.0, 0.0))).clicked() {
                        *rebinding = Rebinding { binding: Some(binding), refusal: None };
                    }
                }
                if !row.gesture.is_empty() {
                    ui.label(bold(row.gesture, 14.0).color(style::ACCENT));
                }
            });
            ui.label(row.help);
            ui.end_row();
        }
    });
}
