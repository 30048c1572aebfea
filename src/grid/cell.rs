//! The coordinates of a cell, as files and flags give them.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use super::Direction;

/// A column and a row, counted from the top left. They are signed, so that the cells just outside a
/// level have coordinates too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "(i32, i32)", into = "(i32, i32)")]
pub(crate) struct Cell {
    pub x: i32,
    pub y: i32,
}

impl Cell {
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The neighbour on a grid of squares. For any tiling, use [`super::Tiling::neighbour`].
    pub const fn neighbour(self, direction: Direction) -> Self {
        self.along(direction, 1)
    }

    pub const fn along(self, direction: Direction, steps: i32) -> Self {
        let (dx, dy) = direction.offset();
        Self::new(self.x + dx * steps, self.y + dy * steps)
    }

    /// The eight cells whose x and y differ by 1 at most.
    /// In any tiling they include its neighbours.
    #[cfg(any(feature = "game", test))]
    pub fn around(self) -> impl Iterator<Item = Self> {
        let near = (-1..=1)
            .flat_map(move |dy| (-1..=1).map(move |dx| Self::new(self.x + dx, self.y + dy)));
        near.filter(move |&cell| cell != self)
    }

    /// The top left and bottom right cells of the bounding box of this cell and `other`.
    pub fn box_with(self, other: Self) -> (Self, Self) {
        (
            Self::new(self.x.min(other.x), self.y.min(other.y)),
            Self::new(self.x.max(other.x), self.y.max(other.y)),
        )
    }

    /// Grows a bounding box, given by its top left and bottom right cells, to include `cell`.
    pub fn widen((first, last): (Self, Self), cell: Self) -> (Self, Self) {
        (first.box_with(cell).0, last.box_with(cell).1)
    }

    /// The direction of `other`, if it is a neighbour among squares.
    #[cfg(test)]
    pub fn direction_to(self, other: Self) -> Option<Direction> {
        Direction::SQUARE.into_iter().find(|&direction| self.neighbour(direction) == other)
    }
}

impl From<(i32, i32)> for Cell {
    fn from((x, y): (i32, i32)) -> Self {
        Self::new(x, y)
    }
}

impl From<Cell> for (i32, i32) {
    fn from(cell: Cell) -> Self {
        (cell.x, cell.y)
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

impl FromStr for Cell {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let inner = text.trim().trim_start_matches('(').trim_end_matches(')');
        inner
            .split_once(',')
            .and_then(|(x, y)| Some(Self::new(x.trim().parse().ok()?, y.trim().parse().ok()?)))
            .ok_or("expected two whole numbers as X,Y, such as 3,0")
    }
}
