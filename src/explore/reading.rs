//! What the sensors report: the explorer's only input.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sensor {
    Front,
    Left,
    Right,
}

impl Sensor {
    /// In the order of casting, which numbers the nodes.
    pub const ALL: [Self; 3] = [Self::Front, Self::Left, Self::Right];

    /// Clockwise quarter turns from the agent's facing.
    pub const fn quarters(self) -> usize {
        match self {
            Self::Front => 0,
            Self::Left => 3,
            Self::Right => 1,
        }
    }
}

/// What one ray found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    /// How many cells it entered, at most 64.
    pub open: u8,
    /// Whether a wall ended it, rather than its reach.
    pub blocked: bool,
    /// Bit `n` is set when the ray's cell `n`, from 0, holds a goal.
    pub goals: u64,
}

/// One reading for each of [`Sensor::ALL`].
pub(crate) type Readings = [Reading; 3];
