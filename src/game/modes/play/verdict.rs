//! How a round went, in words.

use std::cmp::Ordering;

use super::round::RoundResult;
use crate::{
    level::printable,
    sim::{Outcome, counted},
};

pub(super) const fn title(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Reached => "Goal reached",
        Outcome::Explored => "All explored",
        Outcome::Unreachable => "There is no way",
        Outcome::GaveUp => "You gave up",
        Outcome::Caught => "Caught",
        Outcome::Won => "You won",
        Outcome::Lost => "Your rival won",
        Outcome::Drawn => "A draw",
    }
}

pub(super) fn sentence(result: &RoundResult) -> String {
    let (attempt, run, ai) = (&result.attempt, &result.player.run, result.standards.ai.run.score());
    if attempt.outcome == Outcome::Caught {
        return format!("A guard caught you after {}.", counted(run.moves(), "move"));
    }
    if let Some(rival) = run.rival() {
        let own = counted(run.goals_taken(), "gem");
        return format!("You took {own}, and your rival took {}.", rival.goals_taken());
    }
    if attempt.outcome == Outcome::GaveUp {
        return format!("Par is {}.", counted(result.standards.par.three_stars, "move"));
    }
    if !run.guards().is_empty() {
        return match run.chases() {
            0 => "No guard ever saw you.".to_owned(),
            chases => format!("You got away from {}.", counted(chases, "chase")),
        };
    }
    let margin = counted(attempt.score.abs_diff(ai), "move");
    match (result.was_first, attempt.score.cmp(&ai)) {
        (None, Ordering::Less) => format!("You beat the blind AI by {margin}."),
        (None, Ordering::Equal) => "You matched the AI, move for move.".to_owned(),
        (None, Ordering::Greater) => format!("The AI won by {margin}."),
        (Some(true), Ordering::Greater) => {
            format!("You got there first, though with {margin} more.")
        }
        (Some(true), _) => "You got there first.".to_owned(),
        (Some(false), Ordering::Less) => format!("The AI got there first, but you saved {margin}."),
        (Some(false), _) => "The AI got there first.".to_owned(),
    }
}

/// The help that the player had, such as "first sight" and "2 hints".
pub(super) fn circumstances(result: &RoundResult) -> Vec<String> {
    let attempt = &result.attempt;
    let sight = match (attempt.first_sight, attempt.saw_map) {
        (Some(true), _) => "first sight",
        (_, Some(true)) => "map seen before",
        _ => "played before",
    };
    let counts = [
        (attempt.restarts.unwrap_or(0), "restart"),
        (attempt.hints, "hint"),
        (attempt.undos, "undo"),
    ];
    let counts = counts.into_iter().filter(|(count, _)| *count > 0);
    [sight.to_owned()].into_iter().chain(counts.map(|(count, noun)| counted(count, noun))).collect()
}

/// Two lines to paste into a chat. They give nothing of the level away.
pub(super) fn for_a_friend(result: &RoundResult) -> String {
    let (attempt, par) = (&result.attempt, result.standards.par.three_stars);
    let stars: String = (0..3).map(|star| if star < attempt.stars { '★' } else { '☆' }).collect();
    let moves = counted(attempt.score, "move");
    let score =
        if attempt.stars > 0 { moves } else { format!("{} after {moves}", title(attempt.outcome)) };
    let perfect = if attempt.perfect { ", perfect" } else { "" };
    let name: String = printable(&attempt.level).chars().take(60).collect();
    format!(
        "Path Discovery: {name}\n{stars} {score}, par {par}{perfect} ({})",
        circumstances(result).join(", ")
    )
}
