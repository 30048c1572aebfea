//! What the sensors report: the explorer's only input.

use super::rays::RayPath;
use crate::explore::geometry::Spot;

/// What can stop a ray.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Barrier {
    Wall,
    /// A shut door, or the wall of a rotor. It will open.
    Door,
}

/// How far one ray went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub line: RayPath,
    /// How many cells it entered.
    pub open: u8,
    /// `None` if it went as far as it reaches.
    pub barrier: Option<Barrier>,
}

/// What an open cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Contents {
    /// The rank of the goal that is waiting here.
    pub goal: Option<u8>,
    /// What a step into it costs.
    pub cost: f32,
    /// Whether a portal can be entered here.
    pub is_mouth: bool,
}

impl Contents {
    pub const PLAIN: Self = Self { goal: None, cost: 1.0, is_mouth: false };
}

/// A cell that is not plain, underfoot or along a ray.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SeenCell {
    pub spot: Spot,
    pub contents: Contents,
}

/// The view through the portal that the agent stands on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PortalView {
    pub exit: Spot,
    pub cost: f32,
    /// A portal is one-way if its exit is no mouth.
    pub beyond: Contents,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Readings {
    pub rays: Vec<Reading>,
    pub seen_cells: Vec<SeenCell>,
    pub portal_view: Option<PortalView>,
    /// The rank of the goals that count now.
    pub due: u8,
}
