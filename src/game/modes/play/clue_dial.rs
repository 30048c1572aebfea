//! The clue in the side panel: a dial, and what it says in words.

use bevy_egui::egui::{self, Align2, Shape, Stroke, Ui, emath::Rot2, vec2};

use crate::{
    game::widgets::{
        controls::{bold, muted},
        style, theme,
    },
    grid::Point,
    sim::{ClueLog, ClueReading, Run, counted},
};

const DIAL: f32 = 40.0;
const PINK: egui::Color32 = style::rgb(theme::GOAL);

/// `yaw` is the camera's, so that the needle points as it would in the scene.
pub(super) fn show(ui: &mut Ui, run: &Run, log: &ClueLog, yaw: f32) {
    let Some((reading, before)) = log.latest() else { return };
    let gem = if run.world().waiting_goals().len() > 1 { "The nearest gem" } else { "The gem" };
    let is_over = run.outcome().is_some();
    let (title, detail, pointer) = match (reading, before) {
        _ if is_over => ("Done".to_owned(), "The search is over.".to_owned(), None),
        (ClueReading::Beacon(cell), _) => {
            let offset = run.tiling().centre(cell) - run.tiling().centre(run.cell());
            let detail = format!("{gem} is under the pink light.");
            ("Beacon".to_owned(), detail, Some(offset))
        }
        (ClueReading::Bearing(eighths), _) => {
            let detail = format!("{gem} lies roughly this way.");
            ("Compass".to_owned(), detail, Some(ClueReading::unit(eighths)))
        }
        (ClueReading::Distance(cells), before) => {
            let trend = match before {
                Some(ClueReading::Distance(earlier)) if earlier > cells => ": warmer",
                Some(ClueReading::Distance(earlier)) if earlier < cells => ": colder",
                _ => "",
            };
            let title = format!("{} away{trend}", counted(cells as usize, "cell"));
            (title, format!("{gem}, as the crow flies."), None)
        }
    };
    ui.horizontal(|ui| {
        let (rect, _) = ui.allocate_exact_size(vec2(DIAL, DIAL), egui::Sense::hover());
        let (painter, centre) = (ui.painter(), rect.center());
        painter.circle(centre, DIAL / 2.0 - 1.0, style::WELL, (1.5, PINK));
        if let Some(Point { x, y }) = pointer {
            let ahead = Rot2::from_angle(yaw) * vec2(x, y).normalized() * DIAL * 0.4;
            let (tail, wing) = (centre - ahead * 0.6, ahead.rot90() * 0.42);
            painter.add(Shape::convex_polygon(
                vec![centre + ahead, tail - wing, tail + wing],
                PINK,
                Stroke::NONE,
            ));
        } else if let (ClueReading::Distance(cells), false) = (reading, is_over) {
            painter.text(centre, Align2::CENTER_CENTER, cells, style::bold(17.0), PINK);
        }
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(bold(title, 15.0));
            ui.label(muted(detail).size(13.0));
        });
    });
}
