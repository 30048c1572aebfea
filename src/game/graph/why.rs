//! Why the agent chose as it did.

use bevy_egui::egui::{self, Ui, vec2};

use crate::{
    explore::{Candidate, Choice, Rule, Spot},
    game::ui::{
        style,
        widgets::{bold, muted, table_row},
    },
    sim::{Run, counted},
};

/// The room that [`choice`] needs.
pub(in crate::game) const HEIGHT: f32 = 168.0;
const LISTED: usize = 3;

/// Returns the candidate under the pointer.
pub(in crate::game) fn choice(ui: &mut Ui, run: &Run) -> Option<Spot> {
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
    let has_values = matches!(
        choice.rule(),
        Rule::Nearest | Rule::HighestValue | Rule::FoundFirst | Rule::DrawnByLot | Rule::BestReturn
    );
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

fn explanation(choice: &Choice, best: &Candidate) -> (&'static str, String) {
    let (spot, value, steps) = (best.spot, best.value, counted(best.steps as usize, "step"));
    let tied = |alike: fn(&Candidate, &Candidate) -> bool| {
        choice.ranking().iter().filter(|other| alike(best, other)).count()
    };
    let equals = tied(|best, other| (best.steps, best.value) == (other.steps, other.value));
    let tie = format!("{equals} candidates were {steps} away and worth {value} each.");
    let (title, reason): (_, &str) = match choice.rule() {
        Rule::GoalSeen => (
            "Goal in sight",
            &format!(
                "A ray has touched the goal at {spot}. Exploring stops, and the shortest known route leads there."
            ),
        ),
        Rule::Nearest => (
            "Nearest wins",
            &format!(
                "Of the cells that promised something new, {spot} was the nearest: {steps} away."
            ),
        ),
        Rule::HighestValue => (
            "Highest value wins",
            &format!(
                "{} candidates were {steps} away. {spot} promised the most: its value was {value}.",
                tied(|best, other| best.steps == other.steps)
            ),
        ),
        Rule::FoundFirst => ("First found wins", &format!("{tie} {spot} was found first.")),
        Rule::DrawnByLot => ("Drawn by lot", &format!("{tie} The seed picked {spot}.")),
        Rule::BestReturn => (
            "Best return wins",
            &format!(
                "It expects about {} behind {spot}, {steps} away. Nothing else paid as well for the way there.",
                counted(value as usize, "new cell")
            ),
        ),
        Rule::LastLook => (
            "The last look",
            &format!(
                "No candidate is left, but {spot} has a side that may hide a way on: one unseen, a door, or one that may have changed."
            ),
        ),
        Rule::NearestFrontier => (
            "Nearest frontier",
            &format!(
                "Of the cells with a side that may hide a way on, {spot} was the nearest: {steps} away."
            ),
        ),
        Rule::Deeper => {
            ("Deeper", &format!("{spot} is next door and has not been walked, so it walks on."))
        }
        Rule::Backtrack => (
            "Backtracking",
            &format!("Nothing new is next door. It goes back to the last fork, for {spot}."),
        ),
        Rule::HandOnWall => (
            "A hand on the wall",
            "It takes the first open side, always counting from the same hand. It needs no map.",
        ),
        Rule::RandomStep => {
            ("A random step", "It draws its way by lot, and learns nothing from where it has been.")
        }
        Rule::Flooded => (
            "Told the goal",
            &format!(
                "It knows that a goal is at {spot}, and takes unknown ground for open. That way is {steps} long."
            ),
        ),
    };
    (title, reason.to_owned())
}
