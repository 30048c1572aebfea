//! A tournament's results as tables for the terminal.

use std::io;

use super::output;
use crate::{
    explore::Strategy,
    level::printable,
    sim::{Score, Standing, counted},
};

const TOLD_FOOTNOTE: &str = "* Was told where each goal is, so its figures are for following directions, \
                    not for searching.";

pub(super) fn print(standings: &[Standing]) -> io::Result<()> {
    let line = |[name, mean, against, covered, moves, reached, explored, none, gave_up]: [&str;
                    9]| {
        output::print(format_args!(
            "{name:<14} {mean:>11} {against:>10} {covered:>8} {moves:>9} {reached:>8} \
             {explored:>9} {none:>12} {gave_up:>8}"
        ))
    };
    output::print(counted(standings.first().map_or(0, |first| first.levels), "level"))?;
    line([
        "Strategy",
        "Hidden goal",
        "vs classic",
        "Covered",
        "Own goal",
        "Reached",
        "Explored",
        "Unreachable",
        "Gave up",
    ])?;
    for standing in standings {
        line([
            &starred_name(standing.strategy),
            &figure(standing.hidden_goal_mean),
            &standing.against_classic.map_or("-".to_owned(), |change| format!("{change:+.1}%")),
            &standing.covered.to_string(),
            &figure(standing.moves_to_goal),
            &standing.reached.to_string(),
            &standing.explored.to_string(),
            &standing.unreachable.to_string(),
            &standing.gave_up.to_string(),
        ])?;
    }
    output::print(
        "\nHidden goal: mean moves with each cell as the goal, over the levels it covered by \
         finding them all.\nOwn goal: mean moves to the level's goal, where it reached that.",
    )?;
    print_note(standings.iter().any(|standing| standing.told_the_goal))
}

pub(super) fn print_scores(scores: &[Score]) -> io::Result<()> {
    // The name comes last, so that none can push a column out of line.
    let line = |[name, mean, found, moves, outcome, level]: [&str; 6]| {
        output::print(format_args!(
            "{name:<14} {mean:>11} {found:>13} {moves:>9}  {outcome:<11}  {level}"
        ))
    };
    line(["Strategy", "Hidden goal", "Found", "Own goal", "Outcome", "Level"])?;
    for score in scores {
        line([
            &starred_name(score.strategy),
            &figure(score.hidden_goal_mean),
            &format!("{}/{}", score.hidden_goals_found, score.hidden_goals),
            &score.moves.to_string(),
            score.outcome.into(),
            &printable(&score.level),
        ])?;
    }
    print_note(scores.iter().any(|score| score.told_the_goal))
}

pub(super) fn starred_name(strategy: Strategy) -> String {
    format!("{}{}", strategy.name(), if strategy.is_told_the_goal() { " *" } else { "" })
}

pub(super) fn figure(mean: Option<f64>) -> String {
    mean.map_or("-".to_owned(), |mean| format!("{mean:.1}"))
}

pub(super) fn print_note(was_anyone_told: bool) -> io::Result<()> {
    if was_anyone_told { output::print(TOLD_FOOTNOTE) } else { Ok(()) }
}
