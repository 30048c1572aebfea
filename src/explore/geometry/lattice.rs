//! The shape of the cells, as the agent sees it in the one that it starts in.

use super::spot::{
    Heading::{Back, BackLeft, BackRight, Front, FrontLeft, FrontRight, Left, Right},
    Headings, Spot,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lattice {
    Square,
    Hex,
    /// Otherwise the agent starts facing a corner.
    Triangle {
        starts_facing_a_side: bool,
    },
}

impl Lattice {
    #[inline]
    pub const fn sides(self, spot: Spot) -> Headings {
        match self {
            Self::Square => const { Headings::of(&[Front, Right, Back, Left]) },
            Self::Hex => {
                const { Headings::of(&[Front, FrontRight, BackRight, Back, BackLeft, FrontLeft]) }
            }
            // Every third spot along a row is a triangle that lies as the first one does.
            Self::Triangle { starts_facing_a_side } => {
                if ((spot.row - spot.column) % 3 == 0) == starts_facing_a_side {
                    const { Headings::of(&[Front, BackRight, BackLeft]) }
                } else {
                    const { Headings::of(&[FrontRight, Back, FrontLeft]) }
                }
            }
        }
    }

    /// The same for every cell.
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

    /// A number of steps that no way between two spots can beat, portals aside.
    pub const fn fewest_steps(self, from: Spot, to: Spot) -> u32 {
        let (rows, columns) = (to.row - from.row, to.column - from.column);
        let sum = rows.unsigned_abs() + columns.unsigned_abs();
        match self {
            Self::Square => sum,
            Self::Hex | Self::Triangle { .. } => sum.midpoint((rows + columns).unsigned_abs()),
        }
    }
}
