//! The agent's own names for places and directions. It does not know where north is.

use std::fmt;

/// A cell as the agent names it: rows grow toward its first front, and columns toward the first
/// direction to the right of that. Triangles' centres lie on the lattice of hexagons' centres,
/// so both have the same names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Spot {
    pub row: i32,
    pub column: i32,
}

impl Spot {
    pub const START: Self = Self::new(0, 0);

    pub const fn new(row: i32, column: i32) -> Self {
        Self { row, column }
    }

    pub const fn neighbour(self, heading: Heading) -> Self {
        let offset = heading.offset();
        Self::new(self.row + offset.row, self.column + offset.column)
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.row, self.column)
    }
}

/// A direction, named after the agent's first facing. Only squares have `Right` and `Left`, and
/// only the other tilings the four between.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Heading {
    Front,
    FrontRight,
    Right,
    BackRight,
    Back,
    BackLeft,
    Left,
    FrontLeft,
}

impl Heading {
    /// Clockwise from the first facing, which is the order that breaks ties between routes.
    const ALL: [Self; 8] = {
        use Heading::{Back, BackLeft, BackRight, Front, FrontLeft, FrontRight, Left, Right};
        [Front, FrontRight, Right, BackRight, Back, BackLeft, Left, FrontLeft]
    };

    /// Where it points on a clock face.
    pub const fn hour(self) -> i32 {
        [0, 2, 3, 4, 6, 8, 9, 10][self as usize]
    }

    /// Clockwise, by hours of a clock face. They must be a multiple of the tiling's turn.
    pub const fn turned(self, hours: i32) -> Self {
        Self::ALL
            [[0, 0, 1, 2, 3, 3, 4, 4, 5, 6, 7, 7][(self.hour() + hours).rem_euclid(12) as usize]]
    }

    pub const fn opposite(self) -> Self {
        Self::ALL[self as usize ^ 4]
    }

    /// The shortest turn to `other`: positive is clockwise, and so is an about-turn.
    pub const fn hours_to(self, other: Self) -> i32 {
        (other.hour() - self.hour() + 5).rem_euclid(12) - 5
    }

    pub const fn offset(self) -> Spot {
        let (row, column) =
            [(1, 0), (0, 1), (0, 1), (-1, 1), (-1, 0), (0, -1), (0, -1), (1, -1)][self as usize];
        Spot::new(row, column)
    }
}

/// A set of headings, which it gives up clockwise from the first facing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Headings(u8);

impl Headings {
    pub const fn of(headings: &[Heading]) -> Self {
        match headings {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u8 | Self::of(rest).0),
        }
    }

    pub const fn has(self, heading: Heading) -> bool {
        self.0 >> heading as u8 & 1 != 0
    }

    pub const fn size(self) -> u32 {
        self.0.count_ones()
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub const fn set(&mut self, heading: Heading, is_in: bool) {
        self.0 = self.0 & !(1 << heading as u8) | (is_in as u8) << heading as u8;
    }
}

impl IntoIterator for Headings {
    type Item = Heading;
    type IntoIter = Clockwise;

    fn into_iter(self) -> Clockwise {
        Clockwise(self.0)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Clockwise(u8);

impl Iterator for Clockwise {
    type Item = Heading;

    fn next(&mut self) -> Option<Heading> {
        let heading = *Heading::ALL.get(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(heading)
    }
}

/// One move of a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Side(Heading),
    Portal,
}

impl Step {
    /// The size of the turn before it, in hours. A portal counts as more than any.
    pub const fn turn_from(self, heading: Heading) -> u32 {
        match self {
            Self::Side(side) => heading.hours_to(side).unsigned_abs(),
            Self::Portal => 12,
        }
    }
}
