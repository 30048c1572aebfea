//! A crowd's settings, and what it reports.

use std::{ops::RangeInclusive, time::Duration};

use strum::{EnumCount, VariantArray};

use crate::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount, VariantArray)]
pub(crate) enum Planner {
    /// Dijkstra's search for each agent.
    Dijkstra,
    /// A* for each agent.
    AStar,
    /// One flow field for all agents.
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

#[cfg(any(feature = "game", test))]
impl Objective {
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    #[cfg(feature = "game")]
    pub fn title(self) -> &'static str {
        match self {
            Self::Chase => "Chase the target",
            Self::Items => "Gather items",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CrowdSettings {
    /// The number of agents. It is clamped to [`Self::COUNTS`].
    pub count: usize,
    pub planner: Planner,
    pub objective: Objective,
    /// The time that planning may take in each tick. However small it is, one slice is done.
    pub planning_limit: Duration,
    /// The cell to chase. Agents that cannot reach it stand still.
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
    /// The number of agents whose plan is pending: missing, or out of date. An agent keeps
    /// following an outdated plan, so it can be pending without being unplanned.
    pub pending: usize,
    /// The number of searches that finished. A flow field counts as one.
    pub finished: usize,
}
