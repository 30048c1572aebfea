//! The rules for diagonal steps among squares.

use clap::ValueEnum;
use strum::{EnumCount, IntoStaticStr, VariantArray};

use crate::grid::Tiling;

/// When a diagonal step is allowed.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, EnumCount, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Diagonals {
    #[default]
    Never,
    NoCorners,
    OneCorner,
    Always,
}

impl Diagonals {
    #[cfg(any(feature = "game", test))]
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn works_on(self, tiling: Tiling) -> bool {
        self == Self::Never || tiling == Tiling::Square
    }
}
