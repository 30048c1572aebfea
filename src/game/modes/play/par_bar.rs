//! Two bars that fill with the moves made. When one is full, a star is lost.

use bevy_egui::egui::{self, Align2, Ui, vec2};

use super::round::Round;
use crate::{game::widgets::style, sim::Run};

pub(super) const HEIGHT: f32 = 32.0;

pub(super) fn show(ui: &mut Ui, round: &Round, run: &Run) {
    let Some(par) = round.par else { return };
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), egui::Sense::hover());
    let (painter, score) = (ui.painter(), round.aids.score(run));
    let (metal, tip) = if round.aids.is_first_sight() {
        (style::ACCENT, "This is your first sight of the level, so its stars are gold")
    } else {
        (style::SILVER, "You have played or seen this level before, so its stars are silver")
    };
    response.on_hover_text(tip);
    let stages = [(3, 0, par.three_stars), (2, par.three_stars, par.two_stars)];
    for (index, (stars, from, to)) in stages.into_iter().enumerate() {
        let half = rect
            .with_max_x(rect.center().x - 3.0)
            .translate(vec2(index as f32 * (rect.width() / 2.0 + 3.0), 0.0));
        let (track, is_in_reach) = (half.with_min_y(half.bottom() - 8.0), score <= to);
        let colour = if is_in_reach { metal } else { style::rgb(0x56648C) };
        let share = (score.saturating_sub(from) as f32 / (to - from).max(1) as f32).min(1.0);
        painter.rect_filled(track, 4, style::WELL);
        if share > 0.0 {
            painter.rect_filled(
                track.with_max_x(track.left() + (track.width() * share).max(8.0)),
                4,
                colour,
            );
        }
        let at = half.left_top() + vec2(0.0, 10.0);
        let signs = egui_phosphor::fill::STAR.repeat(stars);
        let signs = painter.text(at, Align2::LEFT_CENTER, signs, style::filled_icons(14.0), colour);
        let (limit, font) = (format!("up to {to}"), egui::FontId::proportional(13.0));
        let ink = if is_in_reach { style::TEXT } else { style::MUTED };
        painter.text(signs.right_center() + vec2(6.0, 0.0), Align2::LEFT_CENTER, limit, font, ink);
    }
}
