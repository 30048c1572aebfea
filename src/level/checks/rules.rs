//! The rules for a level's facing, par, doors, rotors, rival and guards.

use std::collections::HashMap;

use super::{
    problem::{FieldPath, Problem, check_cell},
    waypoints::{check_links, check_points},
};
use crate::{
    grid::{Cell, Direction},
    level::model::{GoalRule, Level, limits},
};

/// The most items that each list field can have.
pub(in crate::level) const COUNTS: [(&str, usize); 5] = [
    ("doors", limits::DOORS),
    ("rotors", limits::ROTORS),
    ("guards", limits::GUARDS),
    ("waypoints", limits::WAYPOINTS),
    ("links", limits::LINKS),
];

/// Fails with the first rule that the level breaks.
pub(in crate::level) fn check(level: &Level) -> Result<(), Problem> {
    let directions = level.grid.tiling().directions();
    if !directions.contains(&level.facing) {
        let message =
            format!("no one can face {:?} among {}", level.facing, level.grid.tiling().plural());
        return Err(FieldPath::field("facing").problem(message, one_of(directions)));
    }
    let counts = [
        level.movers.doors.len(),
        level.movers.rotors.len(),
        level.guards.len(),
        level.waypoints.points.len(),
        level.waypoints.links.len(),
    ];
    for ((field, limit), count) in COUNTS.into_iter().zip(counts) {
        if count > limit {
            return Err(FieldPath::field(field).problem(too_many(field, limit), "remove some"));
        }
    }
    check_par(level)?;
    check_movers(level)?;
    check_rival(level)?;
    check_guards(level)?;
    check_points(level)?;
    check_links(level)
}

pub(in crate::level) fn too_many(things: &str, limit: usize) -> String {
    format!("there are more {things} than the limit of {limit}")
}

fn one_of(directions: &[Direction]) -> String {
    let names: Vec<String> = directions.iter().map(|side| format!("`{side:?}`")).collect();
    format!("expected one of {}", names.join(", "))
}

fn check_side(level: &Level, path: FieldPath, cell: Cell, side: Direction) -> Result<(), Problem> {
    let sides = level.grid.tiling().sides(cell);
    if sides.contains(&side) {
        return Ok(());
    }
    Err(path.problem(format!("the cell {cell} has no {side:?} side"), one_of(sides)))
}

fn check_period(path: FieldPath, every: u32) -> Result<(), Problem> {
    if limits::EVERY.contains(&every) {
        return Ok(());
    }
    let (least, most) = limits::EVERY.into_inner();
    let message = format!("`every` must be from {least} to {most}");
    Err(path.problem(message, "it counts the moves from one change to the next"))
}

fn check_par(level: &Level) -> Result<(), Problem> {
    if level.challenge.par.is_none_or(|par| limits::PAR.contains(&par)) {
        return Ok(());
    }
    let (least, most) = limits::PAR.into_inner();
    Err(FieldPath::field("par").problem(
        format!("`par` must be from {least} to {most}"),
        "it is the most moves that earn three stars. Leave it out to have it measured",
    ))
}

fn check_movers(level: &Level) -> Result<(), Problem> {
    let tiling = level.grid.tiling();
    let mut owners = HashMap::new();
    let mut claim = |path: FieldPath, kind: &'static str, cell, side| {
        owners.insert(tiling.wall(cell, side), (kind, cell)).map_or(Ok(()), |(other, at)| {
            Err(path.problem(
                format!("this {kind} shares a wall with the {other} at {at}"),
                "a wall has one door or rotor at most, and a rotor takes every side of its cell",
            ))
        })
    };
    for (index, door) in level.movers.doors.iter().enumerate() {
        let part = |name| FieldPath::item("doors", index, name);
        check_cell(level, part("cell"), "door", door.cell)?;
        check_side(level, part("side"), door.cell, door.side)?;
        check_period(part("every"), door.every)?;
        claim(part("side"), "door", door.cell, door.side)?;
    }
    for (index, rotor) in level.movers.rotors.iter().enumerate() {
        let part = |name| FieldPath::item("rotors", index, name);
        check_cell(level, part("cell"), "rotor", rotor.cell)?;
        let sides = tiling.sides(rotor.cell);
        if rotor.open.is_empty() {
            return Err(part("open").problem("the rotor has no open side", one_of(sides)));
        }
        for (entry, &side) in rotor.open.iter().enumerate() {
            let path = part("open").entry(entry);
            check_side(level, path, rotor.cell, side)?;
            if rotor.open[..entry].contains(&side) {
                return Err(path.problem(format!("{side:?} is given twice"), "remove one of them"));
            }
        }
        check_period(part("every"), rotor.every)?;
        sides.iter().try_for_each(|&side| claim(part("cell"), "rotor", rotor.cell, side))?;
    }
    Ok(())
}

fn check_rival(level: &Level) -> Result<(), Problem> {
    let (Some(cell), path) = (level.rival, FieldPath::field("rival")) else {
        return Ok(());
    };
    check_cell(level, path, "rival", cell)?;
    if level.goals.is_empty() {
        return Err(path.problem("the rival has no treasure to hunt", "mark a goal with `G`"));
    }
    if level.goal_rule == GoalRule::InOrder {
        return Err(path.problem(
            "a treasure hunt with a rival cannot have its goals in order",
            "remove `rival` or `goal_rule: InOrder`",
        ));
    }
    Ok(())
}

fn check_guards(level: &Level) -> Result<(), Problem> {
    for (index, guard) in level.guards.iter().enumerate() {
        let (path, length) = (FieldPath::item("guards", index, "patrol"), guard.patrol.len());
        if !(1..=limits::PATROL).contains(&length) {
            return Err(path.problem(
                format!("the patrol has {length} cells, and must have 1 to {}", limits::PATROL),
                "list where the guard turns: it finds the way between them",
            ));
        }
        for (entry, &cell) in guard.patrol.iter().enumerate() {
            check_cell(level, path.entry(entry), "guard", cell)?;
        }
        if guard.patrol[0] == level.start {
            return Err(path.entry(0).problem(
                format!("the guard starts at {}, where the player does", level.start),
                "begin its patrol in another cell",
            ));
        }
    }
    Ok(())
}
