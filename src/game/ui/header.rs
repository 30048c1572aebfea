//! The strip above the 3D view, which introduces the level and picks another.

use bevy::prelude::*;
use bevy_egui::egui;
use egui_phosphor::regular as icon;

use super::{
    Screen, style,
    widgets::{bold, glyph, muted},
};
use crate::{
    game::stage::{OpenLevel, Stage},
    level::{Level, Origin, builtin, printable},
};

/// The longest name and description shown. A file can hold a novel in either.
const MOST_CHARS: usize = 400;

/// A level's name or description, fit to be shown.
pub(in crate::game) fn shown(text: &str) -> String {
    printable(&text.chars().take(MOST_CHARS).collect::<String>())
}

/// Returns the button with the level's name. `controls` are laid out from the right.
pub(in crate::game) fn show(
    screen: &mut Screen,
    level: &Level,
    prefix: &str,
    controls: impl FnOnce(&mut egui::Ui),
) -> egui::Response {
    let contents = |ui: &mut egui::Ui| {
        let title = |ui: &mut egui::Ui| {
            let button = egui::Button::new(bold(format!("{prefix}{}", shown(&level.name)), 16.0));
            ui.add(button.right_text(glyph(icon::CARET_DOWN)).truncate())
                .on_hover_text("Choose a level")
        };
        let (title, ()) = egui::Sides::new().height(28.0).shrink_left().show(ui, title, controls);
        if !level.description.is_empty() {
            let (font, width) = (egui::FontId::proportional(13.0), ui.available_width());
            let mut job =
                egui::text::LayoutJob::simple(shown(&level.description), font, style::MUTED, width);
            job.wrap.max_rows = 3;
            ui.label(job);
        }
        title
    };
    let panel = egui::Panel::top("header").resizable(false).frame(style::panel_frame(14, 8));
    screen.show("header", |root| panel.show(root, contents).inner)
}

pub(in crate::game) fn level_menu(
    ui: &mut egui::Ui,
    stage: &Stage,
    open: &mut MessageWriter<OpenLevel>,
) {
    ui.set_min_width(240.0);
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.spacing_mut().button_padding.x = 8.0;
    for builtin in builtin::GALLERY {
        let (level, origin) = (builtin.level(), Origin::Builtin(builtin));
        let size = muted(format!("{} × {}", level.grid.width(), level.grid.height()));
        let entry = egui::Button::selectable(stage.origin == origin, &level.name).right_text(size);
        if ui.add(entry).on_hover_text(&level.description).clicked() {
            open.write(OpenLevel(origin));
        }
    }
}
