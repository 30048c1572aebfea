//! The shape of the cells.

use super::spot::{
    Heading::{Back, BackLeft, BackRight, Front, FrontLeft, FrontRight, Left, Right},
    Headings, Spot,
};

/// The tiling as the agent perceives it, from the shape of the cell that it starts in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lattice {
    Square,
    Hex,
    /// If the agent does not start facing a side of its triangle, it faces a corner.
    Triangle {
        starts_facing_a_side: bool,
    },
}

impl Lattice {
    /// The headings in which this cell has a side.
    #[inline]
    pub const fn sides(self, spot: Spot) -> Headings {
        match self {
            Self::Square => const { Headings::of(&[Front, Right, Back, Left]) },
            Self::Hex => {
                const { Headings::of(&[Front, FrontRight, BackRight, Back, BackLeft, FrontLeft]) }
            }
            // Along a row, every third spot is a triangle that points the same way as the start.
            Self::Triangle { starts_facing_a_side } => {
                if ((spot.row - spot.column) % 3 == 0) == starts_facing_a_side {
                    const { Headings::of(&[Front, BackRight, BackLeft]) }
                } else {
                    const { Headings::of(&[FrontRight, Back, FrontLeft]) }
                }
            }
        }
    }

    /// How many sides each cell has.
    #[inline]
    pub const fn side_count(self) -> u32 {
        match self {
            Self::Square => 4,
            Self::Hex => 6,
            Self::Triangle { .. } => 3,
        }
    }

    /// The smallest turn, in hours of a clock face.
    pub const fn turn(self) -> i32 {
        if matches!(self, Self::Square) { 3 } else { 2 }
    }

    /// A lower bound on the steps between two spots, if no portal is used.
    pub const fn fewest_steps(self, from: Spot, to: Spot) -> u32 {
        let (rows, columns) = (to.row - from.row, to.column - from.column);
        let sum = rows.unsigned_abs() + columns.unsigned_abs();
        match self {
            Self::Square => sum,
            Self::Hex | Self::Triangle { .. } => sum.midpoint((rows + columns).unsigned_abs()),
        }
    }
}
