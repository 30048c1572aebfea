//! What a crowd is told, and what it tells.

use std::{ops::RangeInclusive, time::Duration};

use glam::Vec2;

use crate::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Planner {
    /// A search for each agent.
    Dijkstra,
    /// A search for each agent.
    AStar,
    /// One search for all.
    Field,
}

impl Planner {
    pub const ALL: [Self; 3] = [Self::Dijkstra, Self::AStar, Self::Field];

    pub fn title(self) -> &'static str {
        match self {
            Self::Dijkstra => "Dijkstra",
            Self::AStar => "A*",
            Self::Field => "Shared field",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quest {
    Chase,
    Items,
}

impl Quest {
    pub const ALL: [Self; 2] = [Self::Chase, Self::Items];

    pub fn title(self) -> &'static str {
        match self {
            Self::Chase => "Chase the target",
            Self::Items => "Gather items",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Orders {
    /// One out of range counts as the nearest within [`Self::COUNTS`].
    pub count: usize,
    pub planner: Planner,
    pub quest: Quest,
    /// For planning, in each tick. However small, it allows one slice.
    pub budget: Duration,
    /// Agents that cannot reach it stand still.
    pub target: Cell,
    pub avoidance: bool,
}

impl Orders {
    pub const COUNTS: RangeInclusive<usize> = 1..=10_000;
}

/// What planning did in one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tick {
    pub planning: Duration,
    pub expanded: usize,
    /// Agents whose plan is still missing or out of date.
    pub waiting: usize,
    /// Searches. A field is one.
    pub finished: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pose {
    pub at: Vec2,
    /// Of length 1.
    pub heading: Vec2,
    /// Whether a finished search leads it, even one that is out of date.
    pub has_plan: bool,
}
