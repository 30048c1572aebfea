//! Adds doors, rotors, guards and the rival, each only where the rules allow it.

use crate::{
    grid::{Cell, Direction, Door, Movers, Rotor},
    level::model::{GoalRule, Guard, Level, limits},
};

/// Adds a door, which replaces any thin wall in its place.
pub(super) fn add_door(level: &mut Level, door: Door) {
    let (grid, Door { cell, side, .. }) = (&level.grid, door);
    if level.movers.doors.len() < limits::DOORS
        && limits::EVERY.contains(&door.every)
        && grid.tiling().sides(cell).contains(&side)
        && grid.is_open(cell)
        && grid.is_open(grid.neighbour(cell, side))
        && !has_door(level, cell, side)
        && !has_rotor(level, cell)
        && !has_rotor(level, grid.neighbour(cell, side))
    {
        level.grid.set_wall(cell, side, false);
        level.movers.doors.push(door);
    }
}

/// Adds a rotor, which replaces any rotor in the same cell.
pub(super) fn add_rotor(level: &mut Level, rotor: &Rotor) {
    let (tiling, cell) = (level.grid.tiling(), rotor.cell);
    let open = tiling.sides(cell).iter().filter(|side| rotor.open.contains(side)).count();
    let is_free = |(side, across)| !has_door(level, cell, side) && !has_rotor(level, across);
    if level.grid.is_open(cell)
        && limits::EVERY.contains(&rotor.every)
        && open == rotor.open.len()
        && (1..tiling.sides(cell).len()).contains(&open)
        && tiling.neighbours(cell).all(is_free)
    {
        let rotors = &mut level.movers.rotors;
        match rotors.iter().position(|other| other.cell == cell) {
            Some(index) => rotors[index] = rotor.clone(),
            None if rotors.len() < limits::ROTORS => rotors.push(rotor.clone()),
            None => {}
        }
    }
}

pub(super) fn add_guard(level: &mut Level, guard: &Guard) {
    if level.guards.len() < limits::GUARDS
        && (1..=limits::PATROL).contains(&guard.patrol.len())
        && guard.patrol[0] != level.start
        && guard.patrol.iter().all(|&cell| level.grid.is_open(cell))
    {
        level.guards.push(guard.clone());
    }
}

pub(super) fn add_stop(level: &mut Level, guard: usize, cell: Cell) {
    if let Some(Guard { patrol }) = level.guards.get_mut(guard)
        && patrol.len() < limits::PATROL
        && level.grid.is_open(cell)
    {
        patrol.push(cell);
    }
}

pub(super) fn place_rival(level: &mut Level, cell: Cell) {
    if level.grid.is_open(cell)
        && !level.goals.is_empty()
        && !level.goals.contains(cell)
        && level.goal_rule != GoalRule::InOrder
    {
        level.rival = Some(cell);
    }
}

/// Removes the doors, rotors, guards and rival that no longer fit after the grid has changed.
pub(super) fn refit(level: &mut Level) {
    let Movers { doors, rotors } = std::mem::take(&mut level.movers);
    for door in doors {
        add_door(level, door);
    }
    for rotor in &rotors {
        add_rotor(level, rotor);
    }
    for mut guard in std::mem::take(&mut level.guards) {
        guard.patrol.retain(|&cell| level.grid.is_open(cell));
        add_guard(level, &guard);
    }
    if let Some(cell) = level.rival.take() {
        place_rival(level, cell);
    }
}

pub(super) fn has_door(level: &Level, cell: Cell, side: Direction) -> bool {
    let tiling = level.grid.tiling();
    let wall = tiling.wall(cell, side);
    level.movers.doors.iter().any(|door| tiling.wall(door.cell, door.side) == wall)
}

fn has_rotor(level: &Level, cell: Cell) -> bool {
    level.movers.rotors.iter().any(|rotor| rotor.cell == cell)
}
