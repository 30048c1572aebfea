//! Finds what breaks no rule, but is unlikely to be what the author meant.

use super::problem::{FieldPath, Problem};
use crate::{
    level::model::{GoalRule, Level},
    search::Flood,
    work::finish,
};

/// Finds the likely mistakes in a level that already keeps the rules.
pub(in crate::level) fn lint(level: &Level) -> Vec<Problem> {
    let (grid, mut lints) = (&level.grid, Vec::new());
    for (index, door) in level.movers.doors.iter().enumerate() {
        if !grid.can_step(door.cell, door.side) {
            lints.push(FieldPath::item("doors", index, "side").problem(
                format!("the door at {} never opens: a wall or a block is in its way", door.cell),
                "draw the level with its doors open",
            ));
        }
    }
    if level.goal_rule != GoalRule::Any && level.goals.len() > 1 && !level.can_be_won() {
        lints.push(FieldPath::field("goal_rule").problem(
            "the level cannot be won: no route takes every goal under this rule",
            "look for a goal behind a wall, or a one-way portal with no way back",
        ));
    }
    if let Some(rival) = level.rival {
        let flood = Flood::new(grid, rival);
        if level.goals.cells().all(|goal| flood.moves_to(goal).is_none()) {
            let message = "the rival cannot reach any treasure";
            lints.push(FieldPath::field("rival").problem(message, "open a wall between them"));
        }
    }
    for (index, guard) in level.guards.iter().enumerate() {
        let flood = Flood::new(grid, guard.patrol[0]);
        if let Some(entry) = guard.patrol.iter().position(|&cell| flood.moves_to(cell).is_none()) {
            lints.push(FieldPath::item("guards", index, "patrol").entry(entry).problem(
                format!("the guard cannot reach {} from its first cell", guard.patrol[entry]),
                "open a wall between the two",
            ));
        }
    }
    lints.extend(challenge_lints(level));
    lints.extend(blocked_links(level));
    lints
}

fn challenge_lints(level: &Level) -> impl Iterator<Item = Problem> {
    let idle_clue = (level.challenge.clue.is_some() && level.goals.is_empty()).then(|| {
        FieldPath::field("clue").problem("the clue has no goal to tell of", "mark a goal with `G`")
    });
    let low_par = level.challenge.par.and_then(|par| {
        let best = finish(|budget| level.perfect_route(budget))?.score;
        (best > par as usize).then(|| {
            FieldPath::field("par").problem(
                format!("nobody can meet a par of {par}: the best route takes {best}"),
                "raise it, or leave it out to have it measured",
            )
        })
    });
    idle_clue.into_iter().chain(low_par)
}

fn blocked_links(level: &Level) -> impl Iterator<Item = Problem> {
    level.waypoints.blocked_links(&level.grid).map(|index| {
        let [from, to] = level.waypoints.ends(&level.waypoints.links[index]).map(|end| &end.name);
        FieldPath::item("links", index, "from").problem(
            format!("the link from `{from}` to `{to}` cannot be walked: a wall is in its way"),
            "lead it around by another waypoint, or give it an `action`",
        )
    })
}
