//! The ways of choosing, by name.

use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Strategy {
    /// Path Discovery with a last look, so that it finds every goal that can be reached
    #[default]
    Classic,
    /// Path Discovery as its authors gave it, which can give up too early
    Published,
    /// Weighs what a place may reveal against the cost of getting there
    Scout,
    /// Goes to the nearest cell that may hide a way on
    Nearest,
    /// Walks on into new cells, and from a dead end back to the last fork
    DepthFirst,
    /// Keeps one hand on the wall, and gives up when it has gone round
    WallFollower,
    /// Is told where the goals are, and takes unknown ground for open
    FloodFill,
    /// Draws its way by lot, and gives up after 100 moves for each cell found
    Random,
}

impl Strategy {
    pub const ALL: [Self; 8] = [
        Self::Classic,
        Self::Published,
        Self::Scout,
        Self::Nearest,
        Self::DepthFirst,
        Self::WallFollower,
        Self::FloodFill,
        Self::Random,
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Published => "published",
            Self::Scout => "scout",
            Self::Nearest => "nearest",
            Self::DepthFirst => "depth-first",
            Self::WallFollower => "wall-follower",
            Self::FloodFill => "flood-fill",
            Self::Random => "random",
        }
    }

    pub const fn is_told_the_goal(self) -> bool {
        matches!(self, Self::FloodFill)
    }
}

/// Everything that decides how an agent chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tactics {
    pub strategy: Strategy,
    /// With one, ties are drawn by lot.
    pub seed: Option<u64>,
}

impl From<Strategy> for Tactics {
    fn from(strategy: Strategy) -> Self {
        Self { strategy, seed: None }
    }
}
