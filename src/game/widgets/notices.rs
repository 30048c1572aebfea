//! Messages over the 3D view. Problems stay until they are dismissed, and good news fades.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    controls::icon_button,
    screen::{Screen, UiSet},
    style,
};
use crate::level::{Diagnostic, printable};

const MOST_SHOWN: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Notices>()
        .add_systems(Update, age)
        .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays));
}

#[derive(Resource, Default)]
pub(crate) struct Notices {
    problems: Vec<Diagnostic>,
    /// Good news, and the seconds for which it is still shown.
    confirmation: Option<(String, f32)>,
}

impl Notices {
    /// Replaces whatever was last said about the same file.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.withdraw(&diagnostic.file);
        self.problems.insert(0, diagnostic);
        self.problems.truncate(MOST_SHOWN);
    }

    pub fn report_all(&mut self, diagnostics: &[Diagnostic]) {
        for diagnostic in diagnostics {
            self.report(diagnostic.clone());
        }
    }

    #[cfg(test)]
    pub fn take_problems(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.problems)
    }

    pub fn withdraw(&mut self, file: &str) {
        self.problems.retain(|old| old.file != printable(file));
    }

    pub fn unless_failed<Value>(&mut self, result: Result<Value, Diagnostic>) -> Option<Value> {
        result.map_err(|diagnostic| self.report(diagnostic)).ok()
    }

    pub fn confirm(&mut self, news: &str) {
        self.confirmation = Some((printable(news), 4.0));
    }
}

fn age(time: Res<Time>, mut notices: ResMut<Notices>) {
    notices.confirmation.take_if(|(_, seconds_left)| {
        *seconds_left -= time.delta_secs();
        *seconds_left <= 0.0
    });
}

fn draw(mut screen: Screen, mut notices: ResMut<Notices>) {
    if let Some((news, seconds_left)) = &notices.confirmation {
        let width = (screen.room().width() - 80.0).max(100.0);
        screen.banner(
            "confirmation",
            egui::Align2::CENTER_TOP,
            (seconds_left * 3.0).min(1.0),
            |ui| {
                // Otherwise the text wraps at the width of the news before it.
                ui.set_max_width(width);
                ui.label(egui::RichText::new(news).color(style::GOOD));
            },
        );
    }
    if notices.problems.is_empty() {
        return;
    }
    let view = screen.room().shrink(12.0);
    let area = egui::Area::new("notices".into()).order(egui::Order::Foreground);
    area.pivot(egui::Align2::CENTER_BOTTOM).fixed_pos(view.center_bottom()).show(
        &screen.context(),
        |ui| {
            ui.set_width(view.width().clamp(200.0, 620.0));
            notices.problems.retain(|diagnostic| !notice(ui, diagnostic));
        },
    );
}

/// Draws one notice. Returns true when the user dismisses it.
fn notice(ui: &mut egui::Ui, diagnostic: &Diagnostic) -> bool {
    let colour = if diagnostic.is_warning { style::ACCENT } else { style::BAD };
    let frame = egui::Frame::window(ui.style()).stroke((1.0, colour)).inner_margin(12);
    let contents = |ui: &mut egui::Ui| {
        let place = egui::RichText::new(diagnostic.location());
        let dismiss = |ui: &mut egui::Ui| icon_button(ui, icon::X, "Dismiss").clicked();
        let heading = egui::Sides::new().shrink_left().wrap();
        let (_, is_dismissed) = heading.show(ui, |ui| ui.label(place.color(colour)), dismiss);
        ui.label(&diagnostic.message);
        if let Some(place) = &diagnostic.place {
            let plain = egui::TextFormat::simple(egui::FontId::monospace(13.0), style::TEXT);
            let marked =
                egui::TextFormat { color: style::WELL, background: colour, ..plain.clone() };
            // A fault at the end of a line still needs a character to mark.
            let after = format!("{} ", place.after);
            let (fault, rest) = after.split_at(after.ceil_char_boundary(1));
            let mut line = egui::text::LayoutJob::default();
            line.append(&format!("{} │ {}", place.line, place.before), 0.0, plain.clone());
            line.append(fault, 0.0, marked);
            line.append(rest, 0.0, plain);
            egui::Frame::new()
                .fill(style::WELL)
                .corner_radius(6)
                .inner_margin(8)
                .show(ui, |ui| ui.label(line));
        }
        if let Some(help) = &diagnostic.help {
            ui.weak(help);
        }
        is_dismissed
    };
    frame.show(ui, contents).inner
}
