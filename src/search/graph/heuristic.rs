//! The measures of distance from which a search estimates the cost to a goal.

use clap::ValueEnum;
use strum::{EnumCount, IntoStaticStr, VariantArray};

use super::diagonals::Diagonals;
use crate::grid::Tiling;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, EnumCount, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Heuristic {
    Manhattan,
    Octile,
    Euclidean,
    Chebyshev,
    Zero,
}

impl Heuristic {
    #[cfg(any(feature = "game", test))]
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Manhattan distance works on every tiling, as the number of steps over open ground.
    pub fn works_on(self, tiling: Tiling) -> bool {
        !matches!(self, Self::Octile | Self::Chebyshev) || tiling == Tiling::Square
    }

    /// Whether it never overestimates.
    pub fn is_admissible(self, diagonals: Diagonals) -> bool {
        self != Self::Manhattan || diagonals == Diagonals::Never
    }
}
