//! Translates between the agent's (row, column) and the level's (x, y).

use crate::{
    explore::{Heading, Lattice, Spot},
    grid::{Cell, Direction, Tiling},
};

/// An agent's frame of reference: where it started in the level, and which way it faced.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LocalFrame {
    tiling: Tiling,
    facing: Direction,
    /// The agent's start, in the coordinates of an agent that starts in cell (0, 0) facing north.
    origin: Spot,
    /// One step along the agent's rows and one along its columns, in those same coordinates.
    axes: [Spot; 2],
    /// The level's direction for each of the agent's headings.
    directions: [Direction; 8],
}

impl LocalFrame {
    pub fn new(tiling: Tiling, start: Cell, facing: Direction) -> Self {
        let axes =
            [0, tiling.turn()].map(|turn| Heading::Front.turned(facing.hour() + turn).offset());
        let directions =
            Heading::ALL.map(|heading| Direction::at_hour(facing.hour() + heading.hour()));
        Self { tiling, facing, origin: spot_facing_north(tiling, start), axes, directions }
    }

    pub fn tiling(self) -> Tiling {
        self.tiling
    }

    pub fn lattice(self) -> Lattice {
        match self.tiling {
            Tiling::Square => Lattice::Square,
            Tiling::Hex => Lattice::Hex,
            Tiling::Triangle => Lattice::Triangle {
                starts_facing_a_side: self
                    .tiling
                    .sides(self.cell(Spot::START))
                    .contains(&self.facing),
            },
        }
    }

    #[inline]
    pub fn cell(self, spot: Spot) -> Cell {
        let [front, right] = self.axes;
        let row = self.origin.row + spot.row * front.row + spot.column * right.row;
        let x = self.origin.column + spot.row * front.column + spot.column * right.column;
        let y = match self.tiling {
            Tiling::Square => -row,
            Tiling::Hex => -row - (x + 1).div_euclid(2),
            Tiling::Triangle => -(2 * row + x).div_euclid(3),
        };
        Cell::new(x, y)
    }

    pub fn spot(self, cell: Cell) -> Spot {
        let (at, [front, right]) = (spot_facing_north(self.tiling, cell), self.axes);
        let (row, column) = (at.row - self.origin.row, at.column - self.origin.column);
        Spot::new(row * right.column - column * right.row, column * front.row - row * front.column)
    }

    #[inline]
    pub fn direction(&self, heading: Heading) -> Direction {
        self.directions[heading as usize]
    }

    pub fn heading(self, direction: Direction) -> Heading {
        Heading::Front.turned(direction.hour() - self.facing.hour())
    }
}

/// A cell in the coordinates of an agent that starts in cell (0, 0) facing north.
fn spot_facing_north(tiling: Tiling, Cell { x, y }: Cell) -> Spot {
    let row = match tiling {
        Tiling::Square => -y,
        Tiling::Hex => -y - (x + 1).div_euclid(2),
        Tiling::Triangle => (((x + y) & 1) - 3 * y - x) / 2,
    };
    Spot::new(row, x)
}
