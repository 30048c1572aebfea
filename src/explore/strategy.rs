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
}

impl Strategy {
    pub const ALL: [Self; 3] = [Self::Classic, Self::Published, Self::Scout];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Published => "published",
            Self::Scout => "scout",
        }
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
