//! What the sensors report: the explorer's only input.

use super::Spot;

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

/// How far one ray went.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    /// How many cells it entered, at most 64.
    pub open: u8,
    /// Whether a wall ended it, rather than its reach.
    pub blocked: bool,
}

/// What an open cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Contents {
    pub is_goal: bool,
    /// What a step into it costs.
    pub cost: f32,
    /// Whether a portal can be entered here.
    pub is_mouth: bool,
}

impl Contents {
    pub const PLAIN: Self = Self { is_goal: false, cost: 1.0, is_mouth: false };
}

/// A cell along a ray that is not plain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sighting {
    /// The ray's place in [`Sensor::ALL`].
    pub ray: usize,
    /// From 1, for the neighbour.
    pub distance: u8,
    pub contents: Contents,
}

/// The view through the portal that the agent stands on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Passage {
    pub exit: Spot,
    pub cost: f32,
    /// A portal is one-way if its exit is no mouth.
    pub beyond: Contents,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Readings {
    /// One for each of [`Sensor::ALL`].
    pub rays: [Reading; 3],
    pub sightings: Vec<Sighting>,
    pub passage: Option<Passage>,
}
