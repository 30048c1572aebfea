//! The card that shows the errors, warnings and notes about one file, one at a time.

use bevy_egui::egui;
use egui_phosphor::regular as icon;

use super::{controls::icon_button, style};
use crate::level::{Diagnostic, Origin, ReadOptions, Severity, SourcePlace};

pub(super) struct Card {
    /// The level that the choices would read again.
    pub origin: Option<Origin>,
    /// There is at least one.
    pub diagnostics: Vec<Diagnostic>,
    page: usize,
}

pub(super) enum Answer {
    Dismissed,
    ReadAgain(Origin, ReadOptions),
}

impl Card {
    pub fn new(origin: Option<Origin>, diagnostics: Vec<Diagnostic>) -> Self {
        Self { origin, diagnostics, page: 0 }
    }

    pub fn file(&self) -> &str {
        &self.diagnostics[0].file
    }

    pub fn show(&mut self, ui: &mut egui::Ui) -> Option<Answer> {
        let diagnostic = &self.diagnostics[self.page].clone();
        let colour = match diagnostic.severity {
            Severity::Note => style::GOOD,
            Severity::Warning => style::ACCENT,
            Severity::Error => style::BAD,
        };
        let frame = egui::Frame::window(ui.style()).stroke((1.0, colour)).inner_margin(12);
        let contents = |ui: &mut egui::Ui| {
            let place = egui::RichText::new(diagnostic.location()).color(colour);
            let heading = egui::Sides::new().shrink_left().wrap();
            let (_, is_dismissed) = heading.show(ui, |ui| ui.label(place), |ui| self.buttons(ui));
            ui.label(&diagnostic.message);
            if let Some(place) = &diagnostic.place {
                source_line(ui, place, colour);
            }
            let can_choose = self.origin.is_some() && !diagnostic.choices.is_empty();
            // The help of an error with choices names a flag, and the buttons take its place.
            let is_about_flags = can_choose && diagnostic.severity == Severity::Error;
            if let Some(help) = diagnostic.help.as_ref().filter(|_| !is_about_flags) {
                ui.weak(help);
            }
            let chosen = if can_choose { choice_buttons(ui, diagnostic) } else { None };
            let again = self.origin.clone().zip(chosen);
            again
                .map(|(origin, options)| Answer::ReadAgain(origin, options))
                .or(is_dismissed.then_some(Answer::Dismissed))
        };
        frame.show(ui, contents).inner
    }

    /// Draws the buttons that dismiss the card and turn its pages, from the right. Returns true
    /// when it is dismissed.
    fn buttons(&mut self, ui: &mut egui::Ui) -> bool {
        let is_dismissed = icon_button(ui, icon::X, "Dismiss").clicked();
        let count = self.diagnostics.len();
        if count > 1 {
            if icon_button(ui, icon::CARET_RIGHT, "Next message").clicked() {
                self.page = (self.page + 1) % count;
            }
            ui.label(format!("{} of {count}", self.page + 1));
            if icon_button(ui, icon::CARET_LEFT, "Previous message").clicked() {
                self.page = (self.page + count - 1) % count;
            }
        }
        is_dismissed
    }
}

fn choice_buttons(ui: &mut egui::Ui, diagnostic: &Diagnostic) -> Option<ReadOptions> {
    let mut chosen = None;
    egui::ScrollArea::vertical().id_salt(&diagnostic.file).max_height(120.0).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            for choice in &diagnostic.choices {
                if ui.button(&choice.label).clicked() {
                    chosen = Some(choice.options.clone());
                }
            }
        });
    });
    chosen
}

/// Shows the line with its fault marked. It is cut to fit, because a wrapped row of a drawing would
/// look like two rows.
fn source_line(ui: &mut egui::Ui, place: &SourcePlace, colour: egui::Color32) {
    let font = egui::FontId::monospace(13.0);
    egui::Frame::new().fill(style::WELL).corner_radius(6).inner_margin(8).show(ui, |ui| {
        let gutter = format!("{} │ ", place.line);
        let glyph = ui.fonts_mut(|fonts| fonts.glyph_width(&font, '0'));
        let room = ((ui.available_width() / glyph) as usize).saturating_sub(gutter.chars().count());
        let [before, fault, after] = around_fault(place, room);
        let plain = egui::TextFormat::simple(font, style::TEXT);
        let marked = egui::TextFormat { color: style::WELL, background: colour, ..plain.clone() };
        let mut line = egui::text::LayoutJob::default();
        line.append(&(gutter + &before), 0.0, plain.clone());
        line.append(&fault, 0.0, marked);
        line.append(&after, 0.0, plain);
        // Wide characters can still overflow, and are then cut off too.
        ui.add(egui::Label::new(line).truncate());
    });
}

/// The text before the fault, the fault, and the text after it, in about `room` characters.
fn around_fault(place: &SourcePlace, room: usize) -> [String; 3] {
    let before: Vec<char> = place.before.chars().collect();
    let mut rest = place.after.chars();
    // A fault at the end of a line still needs a character to mark.
    let fault = rest.next().unwrap_or(' ');
    let after: Vec<char> = rest.collect();
    let room = room.max(5) - 1;
    let left = before.len().min((room / 2).max(room.saturating_sub(after.len())));
    let right = after.len().min(room - left);
    let (mut head, mut tail) = (before[before.len() - left..].to_vec(), after[..right].to_vec());
    if left < before.len() {
        head[0] = '…';
    }
    if right < after.len() {
        tail[right - 1] = '…';
    }
    [head.into_iter().collect(), fault.into(), tail.into_iter().collect()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_row_is_cut_around_its_fault_to_fit() {
        let cut = |before: &str, after: &str, room| {
            let place =
                SourcePlace { line: 1, column: 1, before: before.into(), after: after.into() };
            around_fault(&place, room).join("/")
        };
        assert_eq!(cut("abc", "Xde", 20), "abc/X/de");
        assert_eq!(cut("abcdefgh", "Xijklmnop", 7), "…gh/X/ij…");
        assert_eq!(cut("a", "Xijklmnop", 7), "a/X/ijkl…");
        assert_eq!(cut("abcdefgh", "", 7), "…defgh/ /");
        assert_eq!(cut("abcdefgh", "Xijklmnop", 0), "…h/X/i…");
    }
}
