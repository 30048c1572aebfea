//! Cells, directions and steps, in the agent's own coordinates.

use std::fmt;

/// A cell in the agent's own coordinates, with its start at (0, 0). Rows grow toward its first
/// front, and columns toward the next direction to the right.
///
/// Triangles use the coordinates of hexagons, because their centres lie on the same lattice.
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

    #[inline]
    pub const fn neighbour(self, heading: Heading) -> Self {
        self.along(heading, 1)
    }

    #[inline]
    pub const fn along(self, heading: Heading, steps: i32) -> Self {
        let offset = heading.offset();
        Self::new(self.row + offset.row * steps, self.column + offset.column * steps)
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.row, self.column)
    }
}

/// A direction, relative to the agent's first facing. Only squares use `Right` and `Left`, and only
/// hexagons and triangles use the four diagonals.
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
    /// All headings, clockwise from the first facing. This order breaks ties between routes.
    pub const ALL: [Self; 8] = {
        use Heading::{Back, BackLeft, BackRight, Front, FrontLeft, FrontRight, Left, Right};
        [Front, FrontRight, Right, BackRight, Back, BackLeft, Left, FrontLeft]
    };

    /// The heading at this index of [`Self::ALL`]. Unlike a look-up, the match compiles to nothing.
    #[inline]
    const fn numbered(number: u32) -> Self {
        match number & 7 {
            0 => Self::Front,
            1 => Self::FrontRight,
            2 => Self::Right,
            3 => Self::BackRight,
            4 => Self::Back,
            5 => Self::BackLeft,
            6 => Self::Left,
            _ => Self::FrontLeft,
        }
    }

    /// Where the heading points on a clock face. Hours can express the turns of every tiling.
    #[inline]
    pub const fn hour(self) -> i32 {
        const HOURS: [i32; 8] = [0, 2, 3, 4, 6, 8, 9, 10];
        HOURS[self as usize]
    }

    /// The heading after a clockwise turn by `hours`, which must be a multiple of the tiling's
    /// smallest turn, and between -24 and 24.
    #[inline]
    pub const fn turned(self, hours: i32) -> Self {
        // The table covers several rounds of the clock, which saves a division.
        const AT_HOUR: [Heading; 64] = {
            let (mut headings, mut hour) = ([Heading::Front; 64], 0);
            while hour < headings.len() {
                headings[hour] = Heading::ALL[[0, 0, 1, 2, 3, 3, 4, 4, 5, 6, 7, 7][hour % 12]];
                hour += 1;
            }
            headings
        };
        AT_HOUR[(self.hour() + hours + 24) as usize]
    }

    #[inline]
    pub const fn opposite(self) -> Self {
        Self::numbered(self as u32 ^ 4)
    }

    /// The shortest turn to `other`, in hours. It is positive if clockwise, and 6 for an
    /// about-turn.
    #[inline]
    pub const fn hours_to(self, other: Self) -> i32 {
        match other.hour() - self.hour() {
            hours @ ..-5 => hours + 12,
            hours @ 7.. => hours - 12,
            hours => hours,
        }
    }

    /// What one step this way adds to a spot.
    #[inline]
    pub const fn offset(self) -> Spot {
        const OFFSETS: [(i32, i32); 8] =
            [(1, 0), (0, 1), (0, 1), (-1, 1), (-1, 0), (0, -1), (0, -1), (1, -1)];
        let (row, column) = OFFSETS[self as usize];
        Spot::new(row, column)
    }
}

/// A set of headings. It iterates clockwise from the first facing.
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

    #[inline]
    pub const fn size(self) -> u32 {
        // The default x86-64 target has no instruction that counts bits, so a table is faster.
        const SIZES: [u8; 256] = {
            let (mut sizes, mut set) = ([0; 256], 0);
            while set < sizes.len() {
                (sizes[set], set) = (set.count_ones() as u8, set + 1);
            }
            sizes
        };
        SIZES[self.0 as usize] as u32
    }

    pub(in crate::explore) const fn bits(self) -> u8 {
        self.0
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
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

    #[inline]
    fn next(&mut self) -> Option<Heading> {
        if self.0 == 0 {
            return None;
        }
        let heading = Heading::numbered(self.0.trailing_zeros());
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
    /// The size of the turn that this step needs, in hours. A portal ranks after every turn.
    pub const fn turn_from(self, heading: Heading) -> u32 {
        match self {
            Self::Side(side) => heading.hours_to(side).unsigned_abs(),
            Self::Portal => 12,
        }
    }
}
