//! The changes that can be made to a level. Each keeps the level valid: the start and the goals are
//! in different cells of plain open ground, and each end of a portal has an open cell of its own.
//! `placement.rs` has the rules for doors, rotors, guards and the rival, and `graph.rs` those for
//! waypoints.

use super::{graph::GraphEdit, placement, resize};
use crate::{
    grid::{Cell, Direction, Door, Grid, Portal, Rotor},
    level::model::{Challenge, Drawing, GoalRule, Guard, Level, limits, terrain},
};

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(not(feature = "game"), expect(dead_code, reason = "the fuzzer makes only some edits"))]
pub(crate) enum Edit {
    Wall(Cell, Direction, bool),
    Block(Cell, bool),
    Goal(Cell, bool),
    /// Moves a goal from the first cell to the second. It keeps its number.
    MoveGoal(Cell, Cell),
    Start(Cell),
    /// Gives these cells a terrain of this cost. A cost of 1 is plain ground.
    Terrain(Vec<Cell>, f64),
    Portal(Portal),
    /// Removes the portal that has an end in this cell.
    RemovePortal(Cell),
    Door(Door),
    /// Removes the door in this wall, which may be named from either side.
    RemoveDoor(Cell, Direction),
    Rotor(Rotor),
    RemoveRotor(Cell),
    Guard(Guard),
    /// Adds a cell to the patrol of the guard with this index.
    PatrolStop(usize, Cell),
    RemoveGuard(usize),
    Rival(Option<Cell>),
    Graph(GraphEdit),
    GoalRule(GoalRule),
    Challenge(Challenge),
    DiagonalSensors(bool),
    Facing(Direction),
    /// Sets the width and the height. The top left corner stays in place.
    Resize(i32, i32),
    Name(String),
    Description(String),
    Depth(u8),
    Replace(Box<Level>),
}

impl Edit {
    /// Makes the change, unless it would leave the level invalid.
    pub fn apply(&self, level: &mut Level) {
        if !self.is_allowed(level) {
            return;
        }
        let tiling = level.grid.tiling();
        match *self {
            Self::Wall(cell, side, present) => level.grid.set_wall(cell, side, present),
            Self::Block(cell, solid) => {
                // Drawing or erasing a block also removes the cell's terrain.
                clear(&mut level.grid, cell);
                level.grid.set_solid(cell, solid);
            }
            Self::Goal(cell, false) => level.goals.remove(cell),
            Self::Goal(cell, true) => {
                clear(&mut level.grid, cell);
                level.goals.insert(cell, next_mark(level));
            }
            Self::MoveGoal(from, to) => {
                if let Some(mark) = level.goals.mark(from) {
                    level.goals.remove(from);
                    clear(&mut level.grid, to);
                    level.goals.insert(to, mark);
                }
            }
            Self::Start(cell) => {
                clear(&mut level.grid, cell);
                level.start = cell;
            }
            Self::Terrain(ref cells, cost) => paint(level, cells, cost),
            Self::Portal(portal) => level.grid.portals.push(portal),
            Self::RemovePortal(end) => {
                level.grid.portals.retain(|portal| !terrain::ends_at(portal, end));
            }
            Self::Door(door) => placement::add_door(level, door),
            Self::RemoveDoor(cell, side) => {
                let wall = tiling.wall(cell, side);
                level.movers.doors.retain(|door| tiling.wall(door.cell, door.side) != wall);
            }
            Self::Rotor(ref rotor) => placement::add_rotor(level, rotor),
            Self::RemoveRotor(cell) => level.movers.rotors.retain(|rotor| rotor.cell != cell),
            Self::Guard(ref guard) => placement::add_guard(level, guard),
            Self::PatrolStop(guard, cell) => placement::add_stop(level, guard, cell),
            Self::RemoveGuard(guard) => drop(level.guards.remove(guard)),
            Self::Rival(Some(cell)) => placement::place_rival(level, cell),
            Self::Rival(None) => level.rival = None,
            Self::Graph(ref edit) => edit.apply(level),
            Self::GoalRule(rule) => set_goal_rule(level, rule),
            Self::Challenge(challenge) => level.challenge = challenge,
            Self::DiagonalSensors(are_on) => level.diagonal_sensors = are_on,
            Self::Facing(facing) => level.facing = facing,
            Self::Resize(width, height) => resize::resize(level, width, height),
            Self::Name(ref name) => level.name.clone_from(name),
            Self::Description(ref description) => level.description.clone_from(description),
            Self::Depth(depth) => level.depth = depth,
            Self::Replace(ref other) => level.clone_from(other),
        }
    }

    /// Terrain, doors, rotors, guards, the rival and waypoints are checked where they are applied.
    fn is_allowed(&self, level: &Level) -> bool {
        let (grid, tiling) = (&level.grid, level.grid.tiling());
        let is_end = |cell| grid.portals.iter().any(|portal| terrain::ends_at(portal, cell));
        let can_be_end = |cell| grid.is_open(cell) && !is_end(cell);
        let can_be_marked = |cell| grid.contains(cell) && !level.goals.contains(cell);
        match *self {
            Self::Wall(cell, side, _) => {
                level.drawing == Drawing::Walls
                    && tiling.sides(cell).contains(&side)
                    && !placement::has_door(level, cell, side)
            }
            Self::Block(cell, solid) => {
                level.drawing == Drawing::Blocks && !(solid && level.holds_something(cell))
            }
            // A treasure hunt keeps its last treasure.
            Self::Goal(_, false) => level.rival.is_none() || level.goals.len() > 1,
            Self::Goal(cell, true) | Self::MoveGoal(_, cell) => {
                can_be_marked(cell) && cell != level.start && level.rival != Some(cell)
            }
            Self::Start(cell) => can_be_marked(cell) && !level.is_guard_start(cell),
            Self::Portal(Portal { from, to, cost, .. }) => {
                from != to
                    && terrain::is_cost(cost)
                    && can_be_end(from)
                    && can_be_end(to)
                    && grid.portals.len() < limits::PORTALS
            }
            Self::RemoveDoor(cell, side) => tiling.sides(cell).contains(&side),
            Self::RemoveGuard(guard) => guard < level.guards.len(),
            Self::Challenge(challenge) => {
                challenge.par.is_none_or(|par| limits::PAR.contains(&par))
            }
            Self::Facing(facing) => tiling.directions().contains(&facing),
            _ => true,
        }
    }
}

fn clear(grid: &mut Grid, cell: Cell) {
    grid.set_solid(cell, false);
    grid.set_terrain(cell, None);
}

fn paint(level: &mut Level, cells: &[Cell], cost: f64) {
    let takes_paint = |&cell: &Cell| {
        level.grid.is_open(cell) && cell != level.start && !level.goals.contains(cell)
    };
    let cells: Vec<Cell> = cells.iter().copied().filter(takes_paint).collect();
    if cells.is_empty() || !terrain::is_cost(cost) {
        return;
    }
    let is_plain = cost.total_cmp(&1.0).is_eq();
    let symbol = if is_plain { None } else { terrain::symbol_for(&mut level.grid, cost) };
    if is_plain || symbol.is_some() {
        for cell in cells {
            level.grid.set_terrain(cell, symbol);
        }
    }
}

/// The mark for a new goal: under `InOrder` the lowest free number, and otherwise `G`.
fn next_mark(level: &Level) -> char {
    let is_free = |&number: &char| level.goals.marks().all(|mark| mark != number);
    let number = (level.goal_rule == GoalRule::InOrder).then(|| ('1'..='9').find(is_free));
    number.flatten().unwrap_or('G')
}

fn set_goal_rule(level: &mut Level, rule: GoalRule) {
    if rule == level.goal_rule || rule == GoalRule::InOrder && level.rival.is_some() {
        return;
    }
    level.goal_rule = rule;
    let unnumbered = level.goals.cells().filter(|&goal| level.goals.mark(goal) == Some('G'));
    for goal in unnumbered.take(9).collect::<Vec<_>>() {
        level.goals.insert(goal, next_mark(level));
    }
}
