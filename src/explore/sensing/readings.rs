//! What the sensors report: the explorer's only input.

use super::rays::RayPath;
use crate::explore::geometry::Spot;

/// What can stop a ray.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Barrier {
    Wall,
    /// A shut door, or the wall of a rotor. Either will open again.
    Door,
}

/// How far one ray went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub line: RayPath,
    /// How many cells the ray entered.
    pub open: u8,
    /// What stopped the ray, or `None` if it went its full length.
    pub barrier: Option<Barrier>,
}

/// What an open cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Contents {
    /// The rank of the goal in this cell, if one has yet to be taken. Lower ranks come due first.
    pub goal: Option<u8>,
    /// What a step into the cell costs.
    pub cost: f32,
    /// Whether a portal can be entered here.
    pub is_mouth: bool,
}

impl Contents {
    /// A cell with no goal, portal or terrain.
    pub const PLAIN: Self = Self { goal: None, cost: 1.0, is_mouth: false };
}

/// A cell with a goal, a portal or terrain, seen underfoot or along a ray.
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
    /// What the exit's cell holds. The portal is one-way if it cannot be entered there.
    pub beyond: Contents,
}

/// All that the sensors report from one cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Readings {
    pub rays: Vec<Reading>,
    pub seen_cells: Vec<SeenCell>,
    pub portal_view: Option<PortalView>,
    /// The rank of the goals that can be taken now.
    pub due: u8,
}
