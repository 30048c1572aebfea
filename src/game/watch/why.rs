//! Why the agent chose as it did, and how its run ended.

use bevy_egui::egui::{self, Align2, Ui, vec2};
use egui_phosphor::regular as icon;

use crate::{
    explore::{Candidate, Choice, Rule, Spot},
    game::{
        scene::theme,
        ui::{
            style,
            widgets::{bold, gauge, headline, muted},
        },
    },
    sim::{Outcome, Report, Run, counted},
};

const LISTED: usize = 3;

/// Returns the candidate under the pointer.
pub(super) fn choice(ui: &mut Ui, run: &Run) -> Option<Spot> {
    let choice = run.explorer().choice();
    let Some(best) = choice.ranking().first() else {
        ui.heading("Sensing");
        return None;
    };
    let (title, reason) = explanation(choice, best);
    let to_go = muted(format!("{} to go", counted(run.explorer().route().len(), "step"))).small();
    egui::Sides::new().height(20.0).show(
        ui,
        |ui| ui.label(bold(title, 15.0)),
        |ui| ui.label(to_go),
    );
    ui.allocate_ui(vec2(ui.available_width(), 50.0), |ui| {
        ui.set_min_height(50.0);
        ui.label(egui::RichText::new(reason).size(13.0));
    });
    ui.spacing_mut().item_spacing.y = 0.0;
    let has_values = !matches!(choice.rule(), Rule::GoalSeen | Rule::LastLook);
    let first = if has_values { "candidate" } else { "cell" };
    row(ui, [first, "steps", "value", "found as"].map(str::to_owned), style::MUTED, false);
    let mut hovered = None;
    for place in choice.ranking().iter().take(LISTED) {
        let value = if has_values { place.value.to_string() } else { "–".to_owned() };
        let cells =
            [place.spot.to_string(), place.steps.to_string(), value, format!("#{}", place.number)];
        let colour = if place == best { style::ACCENT } else { style::TEXT };
        if row(ui, cells, colour, place == best).hovered() {
            hovered = Some(place.spot);
        }
    }
    hovered
}

fn explanation(choice: &Choice, best: &Candidate) -> (&'static str, String) {
    let (spot, value, steps) = (best.spot, best.value, counted(best.steps as usize, "step"));
    let tied = |alike: fn(&Candidate, &Candidate) -> bool| {
        choice.ranking().iter().filter(|other| alike(best, other)).count()
    };
    match choice.rule() {
        Rule::GoalSeen => (
            "Goal in sight",
            format!(
                "A ray has touched the goal at {spot}. Exploring stops, and the shortest known route leads there."
            ),
        ),
        Rule::Nearest => (
            "Nearest wins",
            format!(
                "Of the cells that promised something new, {spot} was the nearest: {steps} away."
            ),
        ),
        Rule::HighestValue => (
            "Highest value wins",
            format!(
                "{} candidates were {steps} away. {spot} promised the most: its value was {value}.",
                tied(|best, other| best.steps == other.steps)
            ),
        ),
        Rule::FoundFirst => (
            "First found wins",
            format!(
                "{} candidates were {steps} away and worth {value} each. {spot} was found first.",
                tied(|best, other| (best.steps, best.value) == (other.steps, other.value))
            ),
        ),
        Rule::LastLook => (
            "The last look",
            format!(
                "No candidate is left, but {spot} has a side that no ray has touched. It may hide a way on."
            ),
        ),
    }
}

fn row(ui: &mut Ui, cells: [String; 4], colour: egui::Color32, is_chosen: bool) -> egui::Response {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), 21.0), egui::Sense::hover());
    if is_chosen {
        ui.painter().rect_filled(rect, 5, style::CONTROL);
    }
    let font = if is_chosen { style::bold(13.0) } else { egui::FontId::proportional(13.0) };
    for (text, share) in cells.into_iter().zip([0.0, 0.47, 0.7, 1.0]) {
        let at = rect.shrink2(vec2(8.0, 0.0)).lerp_inside(vec2(share, 0.5));
        let anchor = if share == 0.0 { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
        ui.painter().text(at, anchor, text, font.clone(), colour);
    }
    response
}

pub(super) fn outcome(ui: &mut Ui, report: &Report) {
    let (picture, colour) = match report.outcome {
        Outcome::Reached => (icon::FLAG_CHECKERED, style::GOOD),
        Outcome::Explored => (icon::MAP_TRIFOLD, style::GOOD),
        Outcome::Unreachable | Outcome::GaveUp => (icon::PROHIBIT, style::BAD),
    };
    headline(ui, picture, report.headline(), colour);
    ui.label(report.in_words());
    if let Some(shortest) = report.shortest {
        let longest = report.moves.max(shortest).max(1) as f32;
        ui.add_space(4.0);
        gauge(ui, "The AI", report.moves, report.moves as f32 / longest, style::GOOD);
        gauge(ui, "Shortest", shortest, shortest as f32 / longest, style::rgb(theme::SHORTEST));
    }
}
