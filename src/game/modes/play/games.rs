//! What Play says in a treasure hunt and among guards, where there is no race with the AI.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use crate::{
    game::widgets::{
        controls::{gauge, headline},
        style, theme,
    },
    level::{GoalRule, Level},
    sim::{HEARING, PlayerView, Run, counted},
};

/// Whether anything changes while the player waits.
pub(super) fn has_clock(level: &Level) -> bool {
    level.is_a_game() || !level.movers.is_empty()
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
    let costs = level.grid.terrains().iter().map(|terrain| terrain.cost).filter(|&cost| cost > 1.0);
    let mud = match costs.collect::<Vec<_>>()[..] {
        [] => String::new(),
        [cost] => format!(" A step into mud costs {cost}."),
        _ => " Mud costs extra.".to_owned(),
    };
    format!("{task}, {manner}.{mud}")
}

/// The state of the alarm among guards, and the score in a hunt.
pub(super) fn status(ui: &mut Ui, run: &Run) {
    if !run.guards().is_empty() {
        alarm(ui, run);
    }
    if let Some(rival) = run.rival() {
        let needed = run.level().goals_to_win_a_hunt();
        for (name, taken, colour) in [
            ("You", run.goals_taken(), style::GOOD),
            ("Rival", rival.goals_taken(), style::rgb(theme::RIVAL)),
        ] {
            gauge(ui, name, &format!("{taken} of {needed}"), taken as f32 / needed as f32, colour);
        }
    }
}

fn alarm(ui: &mut Ui, run: &Run) {
    let nearest = PlayerView(run).guards().map(|guard| run.steps_to(guard.cell())).min();
    let (picture, title, colour, advice) = match nearest {
        _ if run.is_chased() => (
            icon::SIREN,
            "Seen!",
            style::BAD,
            "Run. A guard is a little slower than you.".to_owned(),
        ),
        _ if run.is_alarm_on() => {
            let advice = "A guard is going to where it noticed you. Sneak away from there.";
            (icon::EAR, "Noticed", style::ACCENT, advice.to_owned())
        }
        // Both may come a cell closer before the guard listens.
        Some(steps) if steps <= HEARING + 2 => {
            let advice = format!(
                "It is {} away, and hears running from {HEARING}. Keep off the red cells.",
                counted(steps as usize, "cell")
            );
            (icon::FOOTPRINTS, "A guard is near", style::TEXT, advice)
        }
        _ => (
            icon::MOON,
            "All quiet",
            style::GOOD,
            "No guard can hear you. It is safe to run.".to_owned(),
        ),
    };
    headline(ui, picture, title, colour);
    ui.label(egui::RichText::new(advice).size(13.0));
}
