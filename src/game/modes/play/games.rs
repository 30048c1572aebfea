//! What Play says in a treasure hunt and among guards, where there is no race with the AI.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use crate::{
    game::widgets::{
        controls::{bold, gauge, headline, muted},
        style, theme,
    },
    level::{GoalRule, Level},
    sim::{HEARING, Mood, Outcome, Run, counted},
};

pub(super) fn is_a_game(level: &Level) -> bool {
    level.rival.is_some() || !level.guards.is_empty()
}

/// Whether anything changes while the player waits.
pub(super) fn has_clock(level: &Level) -> bool {
    is_a_game(level) || !level.movers.is_empty()
}

pub(super) fn task(level: &Level) -> String {
    let count = level.goals.len();
    let task = match level.goal_rule {
        _ if level.rival.is_some() => {
            return format!("Take more of the {} than your rival.", counted(count, "gem"));
        }
        _ if count == 0 => "Explore every corner".to_owned(),
        GoalRule::All if count > 1 => format!("Take all {count} gems"),
        GoalRule::InOrder if count > 1 => format!("Take the {count} gems in order"),
        _ => "Find the pink gem".to_owned(),
    };
    let manner = if level.guards.is_empty() {
        "in as few moves as you can"
    } else {
        "and do not get caught"
    };
    format!("{task}, {manner}.")
}

pub(super) fn status(ui: &mut Ui, run: &Run) {
    let is_in = |mood: Mood| run.guards().iter().any(|guard| guard.mood() == mood);
    let (picture, title, colour, advice) = if run.guards().is_empty() {
        let advice = "Your rival has your senses and no map. It moves when you do.";
        (icon::DIAMOND, "Treasure hunt", style::rgb(theme::GOAL), advice.to_owned())
    } else if run.captor().is_some() {
        (
            icon::SIREN,
            "Caught",
            style::BAD,
            "Sneak near guards, and wait for them to pass.".to_owned(),
        )
    } else if is_in(Mood::Chasing) {
        (icon::SIREN, "Seen!", style::BAD, "Run. A guard is a little slower than you.".to_owned())
    } else if is_in(Mood::Investigating) || is_in(Mood::Searching) {
        let advice = "A guard is looking where it last noticed you. Sneak away from there.";
        (icon::EAR, "Noticed", style::ACCENT, advice.to_owned())
    } else {
        let advice =
            format!("Guards see the red cells, and hear running from {HEARING} cells away.");
        (icon::MOON, "All quiet", style::GOOD, advice)
    };
    headline(ui, picture, title, colour);
    ui.label(egui::RichText::new(advice).size(13.0));
    let count = run.level().goals.len().max(1) as f32;
    if let Some(rival) = run.rival() {
        for (name, taken, colour) in [
            ("You", run.goals_taken(), style::GOOD),
            ("Rival", rival.goals_taken(), style::rgb(theme::RIVAL)),
        ] {
            gauge(ui, name, &counted(taken, "gem"), taken as f32 / count, colour);
        }
    } else {
        ui.horizontal(|ui| {
            ui.label(muted("Your last move").size(13.0));
            ui.label(bold(if run.noise().is_some() { "made a noise" } else { "was silent" }, 13.0));
        });
    }
}

/// A sentence on how a game ended. It is `None` if the round is judged only by its moves.
pub(super) fn verdict(run: &Run) -> Option<String> {
    let moves = counted(run.moves(), "move");
    match (run.outcome()?, run.rival()) {
        (Outcome::Caught, _) => Some(format!("A guard caught you after {moves}.")),
        (_, Some(rival)) => Some(format!(
            "You took {}, and your rival took {}.",
            counted(run.goals_taken(), "gem"),
            rival.goals_taken()
        )),
        (Outcome::Reached, None) if !run.guards().is_empty() => {
            let chases: usize = run.guards().iter().map(crate::sim::GuardAgent::chases).sum();
            Some(match chases {
                0 => "No guard ever saw you.".to_owned(),
                _ => format!("You got away from {}.", counted(chases, "chase")),
            })
        }
        _ => None,
    }
}
