//! The four directions of a level.

use serde::{Deserialize, Serialize};

/// North is up in the drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Direction {
    #[default]
    #[serde(alias = "north", alias = "NORTH")]
    North,
    #[serde(alias = "east", alias = "EAST")]
    East,
    #[serde(alias = "south", alias = "SOUTH")]
    South,
    #[serde(alias = "west", alias = "WEST")]
    West,
}

impl Direction {
    /// Clockwise from north.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// Turned clockwise by so many quarter turns.
    pub const fn turned(self, quarters: usize) -> Self {
        Self::ALL[(self as usize + quarters) % 4]
    }

    pub const fn opposite(self) -> Self {
        self.turned(2)
    }

    pub const fn offset(self) -> (i32, i32) {
        match self {
            Self::North => (0, -1),
            Self::East => (1, 0),
            Self::South => (0, 1),
            Self::West => (-1, 0),
        }
    }

    /// This direction's place in a four-bit set.
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }
}
