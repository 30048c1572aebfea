//! The strip above the 3D view, which introduces the level and picks another.

use bevy_egui::egui;
use egui_phosphor::regular as icon;

use super::{
    controls::{bold, glyph},
    screen::Screen,
    style,
};
use crate::level::printable;

/// The most characters shown of a name or a description, which can be of any length in a file.
const MOST_CHARS: usize = 400;

/// A level's name or description, fit to be shown.
pub(crate) fn abridged(text: &str) -> String {
    printable(&text.chars().take(MOST_CHARS).collect::<String>())
}

/// Returns the button with the level's name. `controls` are laid out from the right.
pub(crate) fn show(
    screen: &mut Screen,
    name: &str,
    description: &str,
    controls: impl FnOnce(&mut egui::Ui),
) -> egui::Response {
    let contents = |ui: &mut egui::Ui| {
        let title = |ui: &mut egui::Ui| {
            let button = egui::Button::new(bold(abridged(name), 16.0));
            ui.add(button.right_text(glyph(icon::CARET_DOWN)).truncate())
                .on_hover_text("Choose a level")
        };
        let (title, ()) = egui::Sides::new().height(28.0).shrink_left().show(ui, title, controls);
        if !description.is_empty() {
            let (font, width) = (egui::FontId::proportional(13.0), ui.available_width());
            let mut job =
                egui::text::LayoutJob::simple(abridged(description), font, style::MUTED, width);
            job.wrap.max_rows = 3;
            ui.label(job);
        }
        title
    };
    let panel = egui::Panel::top("header").resizable(false).frame(style::panel_frame(14, 8));
    screen.show("header", |root| panel.show(root, contents).inner)
}
