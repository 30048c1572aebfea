//! Why the agent chose as it did.

use bevy_egui::egui::{self, Ui, vec2};

use crate::{
    explore::Spot,
    game::widgets::{
        controls::{bold, muted, table_row},
        style,
    },
    sim::{Run, counted},
};

/// The room that [`choice`] needs.
pub(crate) const HEIGHT: f32 = 168.0;
const LISTED: usize = 3;

/// Shows the agent's last choice and its best candidates. Returns the one under the pointer.
pub(crate) fn choice(ui: &mut Ui, run: &Run) -> Option<Spot> {
    let choice = run.explorer().choice();
    let Some((best, explanation)) = choice.ranking().first().zip(choice.explanation()) else {
        ui.heading("Sensing");
        return None;
    };

    let to_go = muted(format!("{} to go", counted(run.explorer().route().len(), "step"))).small();
    egui::Sides::new().height(20.0).show(
        ui,
        |ui| ui.label(bold(explanation.title, 15.0)),
        |ui| ui.label(to_go),
    );
    ui.allocate_ui(vec2(ui.available_width(), 50.0), |ui| {
        ui.set_min_height(50.0);
        ui.label(egui::RichText::new(&explanation.reason).size(13.0));
    });
    ui.spacing_mut().item_spacing.y = 0.0;
    let has_values = explanation.has_values;
    let first = if has_values { "candidate" } else { "cell" };
    table_row(ui, [first, "steps", "value", "found as"].map(str::to_owned), style::MUTED, false);
    let mut hovered = None;
    for place in choice.ranking().iter().take(LISTED) {
        let value = if has_values { place.value.to_string() } else { "–".to_owned() };
        let is_found = run.knowledge().node(place.spot).is_reachable();
        let number = if is_found {
            format!("#{}", run.knowledge().node(place.spot).number)
        } else {
            "–".to_owned()
        };
        let cells = [place.spot.to_string(), place.steps.to_string(), value, number];
        let colour = if place == best { style::ACCENT } else { style::TEXT };
        if table_row(ui, cells, colour, place == best).hovered() {
            hovered = Some(place.spot);
        }
    }
    hovered
}
