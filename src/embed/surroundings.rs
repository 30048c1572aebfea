//! What another program tells the explorer of its world.

use crate::grid::Direction;

/// A side of a square cell. A cell is `(x, y)`, where x grows east and y grows south.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Toward lower y.
    North,
    /// Toward higher x.
    East,
    /// Toward higher y.
    South,
    /// Toward lower x.
    West,
}

impl Side {
    /// The cell across this side.
    #[must_use]
    pub const fn of(self, (x, y): (i32, i32)) -> (i32, i32) {
        let (east, south) = self.direction().offset();
        (x.wrapping_add(east), y.wrapping_add(south))
    }

    pub(super) const fn direction(self) -> Direction {
        Direction::SQUARE[self as usize]
    }

    pub(super) const fn facing(direction: Direction) -> Self {
        [Self::North, Self::East, Self::South, Self::West][direction.hour() as usize / 3]
    }
}

/// A world of square cells. An [`Explorer`](super::Explorer) asks only about what its rays reach,
/// and walls and goals may change between its steps.
pub trait Surroundings {
    /// Whether one can step from `cell` across `side`. The way back must then be open too.
    fn is_open(&self, cell: (i32, i32), side: Side) -> bool;

    /// Whether the cell holds a goal. With no goal anywhere, the explorer maps all that it can
    /// reach.
    fn is_goal(&self, _cell: (i32, i32)) -> bool {
        false
    }
}
