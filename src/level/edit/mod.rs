//! Changes to a level. Each leaves it valid: one start, on open ground, and goals elsewhere,
//! all on plain ground, and each end of a portal in an open cell of its own.

mod brush;
mod history;
#[cfg(test)]
mod tests;

pub(crate) use crate::grid::Point;
pub(crate) use brush::{Shape, Stroke, Tool, nearest_wall};
pub(crate) use history::{Gesture, History};

use super::{Drawing, Goals, Level, ground, limits};
use crate::grid::{Cell, Direction, Grid, Portal};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    Wall(Cell, Direction, bool),
    Block(Cell, bool),
    Goal(Cell, bool),
    /// From one cell to another, with its number.
    MoveGoal(Cell, Cell),
    Start(Cell),
    /// Gives these cells a cost. 1 is plain ground.
    Terrain(Vec<Cell>, f64),
    Portal(Portal),
    /// By either end.
    RemovePortal(Cell),
    Facing(Direction),
    /// The top left stays.
    Resize(i32, i32),
    Name(String),
    Description(String),
    Depth(u8),
    Replace(Box<Level>),
}

impl Edit {
    /// Does nothing where it would break the level.
    pub fn apply(&self, level: &mut Level) {
        let is_marked = |cell: Cell| cell == level.start || level.goals.contains(cell);
        let is_end = |cell| level.grid.portals.iter().any(|portal| ground::ends_at(portal, cell));
        let can_be_end = |cell| level.grid.is_open(cell) && !is_end(cell);
        let has_blocks = level.drawing == Drawing::Blocks;
        match *self {
            Self::Wall(cell, side, present) if !has_blocks => {
                level.grid.set_wall(cell, side, present);
            }
            Self::Block(cell, solid) if has_blocks && !is_marked(cell) && !is_end(cell) => {
                // Erasing takes terrain too.
                clear(&mut level.grid, cell);
                level.grid.set_solid(cell, solid);
            }
            Self::Goal(cell, false) => level.goals.remove(cell),
            Self::Goal(cell, true) if level.grid.contains(cell) && !is_marked(cell) => {
                clear(&mut level.grid, cell);
                level.goals.insert(cell, 'G');
            }
            Self::MoveGoal(from, to) if level.grid.contains(to) && !is_marked(to) => {
                if let Some(mark) = level.goals.mark(from) {
                    level.goals.remove(from);
                    clear(&mut level.grid, to);
                    level.goals.insert(to, mark);
                }
            }
            Self::Start(cell) if level.grid.contains(cell) && !level.goals.contains(cell) => {
                clear(&mut level.grid, cell);
                level.start = cell;
            }
            Self::Terrain(ref cells, cost) => paint(level, cells, cost),
            Self::Portal(portal @ Portal { from, to, cost, .. })
                if from != to
                    && ground::is_cost(cost)
                    && can_be_end(from)
                    && can_be_end(to)
                    && level.grid.portals.len() < limits::PORTALS =>
            {
                level.grid.portals.push(portal);
            }
            Self::RemovePortal(end) => {
                level.grid.portals.retain(|portal| !ground::ends_at(portal, end));
            }
            Self::Wall(..)
            | Self::Portal(..)
            | Self::Block(..)
            | Self::Goal(..)
            | Self::MoveGoal(..)
            | Self::Start(_) => {}
            Self::Facing(facing) => level.facing = facing,
            Self::Resize(width, height) => resize(level, width, height),
            Self::Name(ref name) => level.name.clone_from(name),
            Self::Description(ref description) => level.description.clone_from(description),
            Self::Depth(depth) => level.depth = depth,
            Self::Replace(ref other) => level.clone_from(other),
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
    if cells.is_empty() || !ground::is_cost(cost) {
        return;
    }
    let is_plain = cost.total_cmp(&1.0).is_eq();
    let symbol = if is_plain { None } else { ground::symbol_for(&mut level.grid, cost) };
    if is_plain || symbol.is_some() {
        for cell in cells {
            level.grid.set_terrain(cell, symbol);
        }
    }
}

fn resize(level: &mut Level, width: i32, height: i32) {
    let old = std::mem::replace(&mut level.grid, Grid::new(width, height));
    let old_goals: Goals = std::mem::take(&mut level.goals);
    level.start = Cell::new(level.start.x.min(width - 1), level.start.y.min(height - 1));
    for cell in level.grid.cells().filter(|&cell| old.contains(cell)) {
        level.grid.set_solid(cell, old.is_solid(cell) && cell != level.start);
        // The old boundary does not stay behind as a wall, which would cut the new ground off.
        for side in [Direction::East, Direction::South]
            .into_iter()
            .filter(|&side| old.contains(cell.neighbour(side)))
        {
            level.grid.set_wall(cell, side, old.has_wall(cell, side));
        }
        if let Some(mark) = old_goals.mark(cell).filter(|_| cell != level.start) {
            level.goals.insert(cell, mark);
        }
    }
    ground::carry(&old, &mut level.grid, |cell| cell);
    ground::clear_under_marks(level);
}
