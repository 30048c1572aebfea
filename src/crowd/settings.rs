//! What a crowd is told, and what it tells.

use std::{ops::RangeInclusive, time::Duration};

use glam::Vec2;
use strum::{EnumCount, VariantArray};

use crate::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount, VariantArray)]
pub(crate) enum Planner {
    /// A search for each agent.
    Dijkstra,
    /// A search for each agent.
    AStar,
    /// One search for all.
    Field,
}

impl Planner {
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn title(self) -> &'static str {
        match self {
            Self::Dijkstra => "Dijkstra",
            Self::AStar => "A*",
            Self::Field => "Shared field",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount, VariantArray)]
pub(crate) enum Objective {
    Chase,
    Items,
}

impl Objective {
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn title(self) -> &'static str {
        match self {
            Self::Chase => "Chase the target",
            Self::Items => "Gather items",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CrowdSettings {
    /// One out of range counts as the nearest within [`Self::COUNTS`].
    pub count: usize,
    pub planner: Planner,
    pub objective: Objective,
    /// For planning, in each tick. However small, it allows one slice.
    pub planning_limit: Duration,
    /// Agents that cannot reach it stand still.
    pub target: Cell,
    pub avoidance: bool,
}

impl CrowdSettings {
    pub const COUNTS: RangeInclusive<usize> = 1..=10_000;
}

/// What planning did in one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct TickStats {
    pub planning: Duration,
    pub expanded: usize,
    /// Agents whose plan is still missing or out of date.
    pub pending: usize,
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
