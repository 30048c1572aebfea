//! Shows a small next-hop table in the panel.

use bevy_egui::egui::{self, Align2, FontId, Ui, vec2};

use super::{
    narration,
    state::Lab,
    trace::{Place, Trace},
};
use crate::{
    game::widgets::{controls::muted, style},
    navigation::Representation,
    search::Node,
};

/// The most nodes whose table fits the panel.
const MOST_SHOWN: usize = 7;

/// Draws a row for each origin and a column for each destination, and highlights the entries that
/// have been looked up so far.
pub(super) fn show(ui: &mut Ui, lab: &Lab, trace: &Trace) {
    let results = &lab.results;
    let Some((tables, map)) = results.tables.as_ref().zip(results.map.as_ref()) else { return };
    let count = map.network().places().len();
    if count > MOST_SHOWN || results.setup.spec.representation != Representation::Waypoints {
        let size = narration::bytes(tables.bytes());
        ui.label(muted(format!("The tables for {count} nodes take {size}.")).size(13.0));
        return;
    }
    let size = vec2(ui.available_width() / (count as f32 + 0.8), 21.0);
    let whole = vec2(ui.available_width(), size.y * (count + 1) as f32);
    let corner =
        ui.allocate_exact_size(whole, egui::Sense::hover()).0.min - vec2(0.2 * size.x, 0.0);
    let slot = |column: Node, row: Node| {
        egui::Rect::from_min_size(corner + size * vec2(column as f32, row as f32), size)
    };
    let write = |rect: egui::Rect, text: String, colour| {
        let painter = ui.painter_at(rect);
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            text,
            FontId::proportional(13.0),
            colour,
        );
    };
    let name = |node: Node| results.name(Place::Node(node));
    for from in 0..count as Node {
        write(slot(from + 1, 0), format!("to {}", name(from)), style::MUTED);
        write(slot(0, from + 1), format!("at {}", name(from)), style::MUTED);
        for to in 0..count as Node {
            let hop = tables.next_hop(from, to).zip(tables.cost(from, to)).filter(|_| from != to);
            let is_used = trace.found.path.last() == Some(&Place::Node(to))
                && trace.entry(Place::Node(from)).is_some_and(|entry| !entry.is_open);
            let (rect, is_lit) = (slot(to + 1, from + 1), is_used && hop.is_some());
            if is_lit {
                ui.painter().rect_filled(rect.shrink(1.0), 5, style::CONTROL);
            }
            let text = hop.map(|(hop, cost)| format!("{} {}", name(hop), lab.cost_text(cost)));
            let colour = if is_lit { style::ACCENT } else { style::TEXT };
            write(rect, text.unwrap_or_else(|| "–".to_owned()), colour);
        }
    }
}
