//! The ways to read blocks that `--read-as` can name.

use strum::VariantArray;

use crate::level::text::ReadOptions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(in crate::level::formats) enum Kind {
    /// The drawing as RON has it: every character is a cell, and `#` is solid.
    Plain,
    /// Whatever dialect the drawing shows.
    Dialect,
    /// A dialect with a space after each cell.
    Spaced,
    /// A dialect in which every space is a cell, even before and after the rows.
    Verbatim,
    PacMan,
}

impl Kind {
    pub const fn names(self) -> &'static [&'static str] {
        match self {
            Self::Plain => &["plain-blocks"],
            Self::Dialect => &["blocks", "ascii"],
            Self::Spaced => &["spaced-blocks", "spaced"],
            Self::Verbatim => &["verbatim-blocks", "verbatim"],
            Self::PacMan => &["pac-man", "pacman", "lay"],
        }
    }

    pub fn asked_for(options: &ReadOptions) -> Option<Self> {
        let name = options.read_as?;
        Self::VARIANTS.iter().copied().find(|kind| kind.names().contains(&name))
    }

    /// The options, changed to ask for this kind.
    pub(super) fn chosen(self, options: &ReadOptions) -> ReadOptions {
        ReadOptions { read_as: Some(self.names()[0]), ..options.clone() }
    }
}
