//! The rules that the facing, doors, rotors, the rival, guards and waypoints keep in a file.

mod waypoints;

use std::collections::HashMap;

pub(super) use waypoints::check_points;

use super::{GoalRule, Level, limits};
use crate::{
    grid::{Cell, Direction},
    search::Flood,
};

/// How many items each field can have.
pub(super) const COUNTS: [(&str, usize); 5] = [
    ("doors", limits::DOORS),
    ("rotors", limits::ROTORS),
    ("guards", limits::GUARDS),
    ("waypoints", limits::WAYPOINTS),
    ("links", limits::LINKS),
];

pub(super) const COORDINATES: &str = "a cell is `(x, y)`, counted from `(0, 0)` at the top left";

/// The value in a RON file that a fault is in.
#[derive(Clone, Copy, Debug)]
pub(super) struct Culprit {
    pub field: &'static str,
    /// An item of that field's list, and one of the item's own fields.
    pub item: Option<(usize, &'static str)>,
    /// An item of the list in there.
    pub entry: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Fault {
    pub culprit: Culprit,
    pub message: String,
    pub help: String,
}

impl Culprit {
    const fn field(field: &'static str) -> Self {
        Self { field, item: None, entry: None }
    }

    const fn item(field: &'static str, index: usize, part: &'static str) -> Self {
        Self { field, item: Some((index, part)), entry: None }
    }

    const fn entry(self, index: usize) -> Self {
        Self { entry: Some(index), ..self }
    }

    fn fault(self, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { culprit: self, message: message.into(), help: help.into() }
    }
}

/// The first rule that the level breaks.
pub(super) fn check(level: &Level) -> Result<(), Fault> {
    let directions = level.grid.tiling().directions();
    if !directions.contains(&level.facing) {
        let message =
            format!("no one can face {:?} among {}", level.facing, level.grid.tiling().plural());
        return Err(Culprit::field("facing").fault(message, one_of(directions)));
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
            return Err(Culprit::field(field).fault(too_many(field, limit), "remove some"));
        }
    }
    check_movers(level)?;
    check_rival(level)?;
    check_guards(level)?;
    check_points(level)?;
    waypoints::check_links(level)
}

pub(super) fn too_many(things: &str, limit: usize) -> String {
    format!("there are more {things} than the limit of {limit}")
}

fn one_of(directions: &[Direction]) -> String {
    let names: Vec<String> = directions.iter().map(|side| format!("`{side:?}`")).collect();
    format!("expected one of {}", names.join(", "))
}

fn check_cell(level: &Level, culprit: Culprit, whose: &str, cell: Cell) -> Result<(), Fault> {
    level.objection_to(cell).map_or(Ok(()), |objection| {
        Err(culprit.fault(format!("the {whose}'s cell {objection}"), COORDINATES))
    })
}

fn check_side(level: &Level, culprit: Culprit, cell: Cell, side: Direction) -> Result<(), Fault> {
    let sides = level.grid.tiling().sides(cell);
    if sides.contains(&side) {
        return Ok(());
    }
    Err(culprit.fault(format!("the cell {cell} has no {side:?} side"), one_of(sides)))
}

fn check_period(culprit: Culprit, every: u32) -> Result<(), Fault> {
    if limits::EVERY.contains(&every) {
        return Ok(());
    }
    let (least, most) = limits::EVERY.into_inner();
    let message = format!("`every` must be from {least} to {most}");
    Err(culprit.fault(message, "it counts the moves from one change to the next"))
}

fn check_movers(level: &Level) -> Result<(), Fault> {
    let tiling = level.grid.tiling();
    let mut owners = HashMap::new();
    let mut claim = |culprit: Culprit, kind: &'static str, cell, side| {
        owners.insert(tiling.wall(cell, side), (kind, cell)).map_or(Ok(()), |(other, at)| {
            Err(culprit.fault(
                format!("this {kind} shares a wall with the {other} at {at}"),
                "a wall has one door or rotor at most, and a rotor takes every side of its cell",
            ))
        })
    };
    for (index, door) in level.movers.doors.iter().enumerate() {
        let part = |name| Culprit::item("doors", index, name);
        check_cell(level, part("cell"), "door", door.cell)?;
        check_side(level, part("side"), door.cell, door.side)?;
        check_period(part("every"), door.every)?;
        claim(part("side"), "door", door.cell, door.side)?;
    }
    for (index, rotor) in level.movers.rotors.iter().enumerate() {
        let part = |name| Culprit::item("rotors", index, name);
        check_cell(level, part("cell"), "rotor", rotor.cell)?;
        let sides = tiling.sides(rotor.cell);
        if rotor.open.is_empty() {
            return Err(part("open").fault("the rotor has no open side", one_of(sides)));
        }
        for (entry, &side) in rotor.open.iter().enumerate() {
            let culprit = part("open").entry(entry);
            check_side(level, culprit, rotor.cell, side)?;
            if rotor.open[..entry].contains(&side) {
                return Err(culprit.fault(format!("{side:?} is given twice"), "remove one of them"));
            }
        }
        check_period(part("every"), rotor.every)?;
        sides.iter().try_for_each(|&side| claim(part("cell"), "rotor", rotor.cell, side))?;
    }
    Ok(())
}

fn check_rival(level: &Level) -> Result<(), Fault> {
    let (Some(cell), culprit) = (level.rival, Culprit::field("rival")) else {
        return Ok(());
    };
    check_cell(level, culprit, "rival", cell)?;
    if level.goals.is_empty() {
        return Err(culprit.fault("the rival has no treasure to hunt", "mark a goal with `G`"));
    }
    if level.goal_rule == GoalRule::InOrder {
        return Err(culprit.fault(
            "a treasure hunt with a rival cannot have its goals in order",
            "remove `rival` or `goal_rule: InOrder`",
        ));
    }
    Ok(())
}

fn check_guards(level: &Level) -> Result<(), Fault> {
    for (index, guard) in level.guards.iter().enumerate() {
        let (culprit, length) = (Culprit::item("guards", index, "patrol"), guard.patrol.len());
        if !(1..=limits::PATROL).contains(&length) {
            return Err(culprit.fault(
                format!("the patrol has {length} cells, and must have 1 to {}", limits::PATROL),
                "list where the guard turns: it finds the way between them",
            ));
        }
        for (entry, &cell) in guard.patrol.iter().enumerate() {
            check_cell(level, culprit.entry(entry), "guard", cell)?;
        }
        if guard.patrol[0] == level.start {
            return Err(culprit.entry(0).fault(
                format!("the guard starts at {}, where the player does", level.start),
                "begin its patrol in another cell",
            ));
        }
    }
    Ok(())
}

/// What breaks no rule, but can hardly be meant. The level must pass [`check`].
pub(super) fn doubts(level: &Level) -> Vec<Fault> {
    let (grid, mut doubts) = (&level.grid, Vec::new());
    for (index, door) in level.movers.doors.iter().enumerate() {
        if !grid.can_step(door.cell, door.side) {
            doubts.push(Culprit::item("doors", index, "side").fault(
                format!("the door at {} never opens: a wall or a block is in its way", door.cell),
                "draw the level with its doors open",
            ));
        }
    }
    if level.goal_rule != GoalRule::Any && level.goals.len() > 1 && !level.can_be_won() {
        doubts.push(Culprit::field("goal_rule").fault(
            "the level cannot be won: no route takes every goal under this rule",
            "look for a goal behind a wall, or a one-way portal with no way back",
        ));
    }
    if let Some(rival) = level.rival {
        let flood = Flood::new(grid, rival);
        if level.goals.cells().all(|goal| flood.moves_to(goal).is_none()) {
            let message = "the rival cannot reach any treasure";
            doubts.push(Culprit::field("rival").fault(message, "open a wall between them"));
        }
    }
    for (index, guard) in level.guards.iter().enumerate() {
        let flood = Flood::new(grid, guard.patrol[0]);
        if let Some(entry) = guard.patrol.iter().position(|&cell| flood.moves_to(cell).is_none()) {
            doubts.push(Culprit::item("guards", index, "patrol").entry(entry).fault(
                format!("the guard cannot reach {} from its first cell", guard.patrol[entry]),
                "open a wall between the two",
            ));
        }
    }
    doubts.extend(waypoints::doubts(level));
    doubts
}
