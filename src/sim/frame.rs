//! Translates between the agent's (row, column) and the level's (x, y).

use crate::{
    explore::{Heading, Spot},
    grid::{Cell, Direction},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub start: Cell,
    pub facing: Direction,
}

impl Frame {
    pub fn cell(self, spot: Spot) -> Cell {
        self.start.along(self.facing, spot.row).along(self.facing.turned(1), spot.column)
    }

    pub fn spot(self, cell: Cell) -> Spot {
        let distance_toward = |direction: Direction| {
            let (dx, dy) = direction.offset();
            (cell.x - self.start.x) * dx + (cell.y - self.start.y) * dy
        };
        Spot::new(distance_toward(self.facing), distance_toward(self.facing.turned(1)))
    }

    pub fn direction(self, heading: Heading) -> Direction {
        self.facing.turned(heading as usize)
    }

    pub fn heading(self, direction: Direction) -> Heading {
        Heading::Front.turned(direction as usize + 4 - self.facing as usize)
    }
}
