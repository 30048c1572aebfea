//! Changes to a level. Each leaves it valid: one start, on open ground, and goals elsewhere.

mod brush;
mod history;
#[cfg(test)]
mod tests;

pub(crate) use brush::{Point, Shape, Stroke, Tool, nearest_wall};
pub(crate) use history::{Gesture, History};

use super::{Drawing, Goals, Level};
use crate::grid::{Cell, Direction, Grid};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    Wall(Cell, Direction, bool),
    Block(Cell, bool),
    Goal(Cell, bool),
    /// From one cell to another, with its number.
    MoveGoal(Cell, Cell),
    Start(Cell),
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
        let has_blocks = level.drawing == Drawing::Blocks;
        match *self {
            Self::Wall(cell, side, present) if !has_blocks => {
                level.grid.set_wall(cell, side, present);
            }
            Self::Block(cell, solid) if has_blocks && !is_marked(cell) => {
                level.grid.set_solid(cell, solid);
            }
            Self::Goal(cell, false) => level.goals.remove(cell),
            Self::Goal(cell, true) if level.grid.contains(cell) && !is_marked(cell) => {
                level.grid.set_solid(cell, false);
                level.goals.insert(cell, 'G');
            }
            Self::MoveGoal(from, to) if level.grid.contains(to) && !is_marked(to) => {
                if let Some(mark) = level.goals.mark(from) {
                    level.goals.remove(from);
                    level.grid.set_solid(to, false);
                    level.goals.insert(to, mark);
                }
            }
            Self::Start(cell) if level.grid.contains(cell) && !level.goals.contains(cell) => {
                level.grid.set_solid(cell, false);
                level.start = cell;
            }
            Self::Wall(..)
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
}
