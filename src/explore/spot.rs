//! The agent's own names for places and directions. It does not know where north is.

use std::fmt;

/// A cell as the agent names it: rows grow toward its first front, columns toward its first right.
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
        match heading {
            Heading::Front => Self::new(self.row + 1, self.column),
            Heading::Right => Self::new(self.row, self.column + 1),
            Heading::Back => Self::new(self.row - 1, self.column),
            Heading::Left => Self::new(self.row, self.column - 1),
        }
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.row, self.column)
    }
}

/// A direction, named after the agent's first facing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    Front,
    Right,
    Back,
    Left,
}

impl Heading {
    /// Clockwise from the first facing, which is the order that breaks ties between routes.
    pub const ALL: [Self; 4] = [Self::Front, Self::Right, Self::Back, Self::Left];

    /// Turned clockwise by so many quarter turns.
    pub const fn turned(self, quarters: usize) -> Self {
        Self::ALL[(self as usize + quarters) % 4]
    }

    pub const fn opposite(self) -> Self {
        self.turned(2)
    }

    /// The shortest turn to `other` in quarters: positive is clockwise, and so is an about-turn.
    pub const fn quarters_to(self, other: Self) -> i32 {
        (other as i32 - self as i32 + 1).rem_euclid(4) - 1
    }
}

/// One move of a route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Side(Heading),
    Portal,
}
