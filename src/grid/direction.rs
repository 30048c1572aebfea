//! The directions of a level: four on squares, and six on hexagons and triangles.

use serde::{Deserialize, Serialize};

use super::Point;

/// A compass direction, with north up in the drawing. Fingerprints hash the discriminants, so the
/// variants must stay in this order.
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
    #[serde(alias = "northeast", alias = "NORTHEAST", alias = "Northeast")]
    NorthEast,
    #[serde(alias = "southeast", alias = "SOUTHEAST", alias = "Southeast")]
    SouthEast,
    #[serde(alias = "southwest", alias = "SOUTHWEST", alias = "Southwest")]
    SouthWest,
    #[serde(alias = "northwest", alias = "NORTHWEST", alias = "Northwest")]
    NorthWest,
}

impl Direction {
    /// The directions of a square, clockwise from north.
    pub const SQUARE: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];
    pub const HEX: [Self; 6] = [
        Self::North,
        Self::NorthEast,
        Self::SouthEast,
        Self::South,
        Self::SouthWest,
        Self::NorthWest,
    ];

    /// The hour that this direction points to on a clock face. Every tiling's angles are whole
    /// hours.
    pub const fn hour(self) -> i32 {
        const HOURS: [i32; 8] = [0, 3, 6, 9, 2, 4, 8, 10];
        HOURS[self as usize]
    }

    /// The inverse of [`Self::hour`]. No direction points to 1, 5, 7 or 11, so those round down.
    pub const fn at_hour(hour: i32) -> Self {
        let hour = hour.rem_euclid(12) as usize;
        if hour.is_multiple_of(3) { Self::SQUARE[hour / 3] } else { Self::HEX[hour / 2] }
    }

    /// Turns one of a square's four directions clockwise by `quarters` right angles.
    pub const fn turned(self, quarters: usize) -> Self {
        Self::SQUARE[(self as usize + quarters) % 4]
    }

    pub const fn opposite(self) -> Self {
        Self::at_hour(self.hour() + 6)
    }

    /// The change of column and row for one step on a grid of squares.
    pub const fn offset(self) -> (i32, i32) {
        const OFFSETS: [(i32, i32); 8] =
            [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];
        OFFSETS[self as usize]
    }

    /// The unit vector from a cell's centre to its neighbour's, in any tiling.
    pub fn unit(self) -> Point {
        let (x, y) = self.offset();
        let (across, down) = if x * y == 0 { (1.0, 1.0) } else { (Point::SIN_60, 0.5) };
        Point::new(x as f32 * across, y as f32 * down)
    }

    /// A wall has two names, one from the cell on each side. This tells whether the name with this
    /// side is the canonical one.
    pub const fn is_canonical(self) -> bool {
        matches!(self, Self::North | Self::West | Self::NorthEast | Self::NorthWest)
    }

    /// The bit that stands for this direction in a bit set.
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }
}
