//! The goals that the planners are given, and the guidance that they give an agent.

use crate::grid::Cell;

/// The most cells that a planner expands, or agents that it looks over, between looks at the clock.
pub(super) const SLICE: usize = 64;

/// Counts the changes to the goals and the danger, from 1. A plan for an earlier version is out of
/// date.
pub(super) type Version = u64;

#[derive(Default)]
pub(super) struct CrowdGoals {
    /// The goals, which are all open cells.
    pub cells: Vec<Cell>,
    pub version: Version,
    /// The version at which danger last grew.
    pub danger_version: Version,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Guidance {
    /// Go to this cell: a neighbour, the far end of a portal, or the agent's own cell if that is
    /// the goal.
    Enter(Cell),
    /// Head straight for the nearest goal, because no search has an answer yet.
    Guess,
    Stand,
}
