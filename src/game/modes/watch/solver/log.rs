//! The solver's log, up to the step that is shown.

use bevy_egui::egui::{self, RichText, Ui};

use super::live::Live;
use crate::{
    game::widgets::{controls::muted, style},
    solver::record::{LogKind, LogLine},
};

/// The most lines of earlier steps that can be scrolled to. The rest are reached by rewinding.
const MOST_SHOWN: usize = 150;

pub(super) fn show(ui: &mut Ui, live: &Live, has_requests: bool) {
    let step = live.steps_shown();
    let is_wanted = |line: &&LogLine| has_requests || line.kind != LogKind::Request;
    let lines: Vec<&LogLine> = live
        .record()
        .log_until(step)
        .rev()
        .filter(is_wanted)
        .enumerate()
        .take_while(|(count, line)| line.step == step || *count < MOST_SHOWN)
        .map(|(_, line)| line)
        .collect();
    // Each new step scrolls to the end again, wherever the user had scrolled to.
    let has_moved = ui.data_mut(|data| {
        std::mem::replace(data.get_temp_mut_or_default("log's step".into()), step) != step
    });
    well(ui, "log", |ui| {
        if lines.is_empty() {
            ui.label(muted("What the solver prints to standard error shows here.").size(13.0));
        }
        for line in lines.into_iter().rev() {
            let colour = match line.kind {
                LogKind::Trouble => style::BAD,
                LogKind::Request => style::rgb(0x8FB4FF),
                LogKind::Printed => style::TEXT,
            };
            // Earlier steps are dimmer, so that this step's lines stand out.
            ui.label(code(&line.text).color(colour.gamma_multiply(if line.step == step {
                1.0
            } else {
                0.66
            })));
        }
        if has_moved {
            ui.scroll_to_cursor_animation(
                Some(egui::Align::BOTTOM),
                egui::style::ScrollAnimation::none(),
            );
        }
    });
}

pub(super) fn code(text: &str) -> RichText {
    RichText::new(text).font(egui::FontId::monospace(12.0))
}

/// A dark box that fills the room that is left, and scrolls.
pub(super) fn well(ui: &mut Ui, id: &str, add: impl FnOnce(&mut Ui)) {
    egui::Frame::new().fill(style::WELL).corner_radius(8).inner_margin(8).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        let area =
            egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(20.0);
        area.stick_to_bottom(id == "log").show(ui, add);
    });
}
