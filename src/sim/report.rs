//! The result of a run, as JSON and in plain words.

use serde::Serialize;

use super::{Outcome, Run, words};
use crate::{explore::Strategy, grid::Cell};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum SensorKind {
    /// The game's own systems and rapier rays, with no window
    Physics,
    /// The same readings, from the level's walls
    Grid,
}

/// The fields and their order are `run --json`'s.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Report {
    pub level: String,
    pub strategy: Strategy,
    pub sensors: SensorKind,
    pub outcome: Outcome,
    pub moves: usize,
    pub turns: usize,
    pub visited: usize,
    pub reachable: usize,
    pub mapped: usize,
    pub shortest: Option<usize>,
    pub trail: Vec<Cell>,
    #[serde(skip)]
    headline: &'static str,
    #[serde(skip)]
    account: String,
}

impl Report {
    /// `None` while the run is under way.
    pub fn new(level: &str, run: &Run, sensors: SensorKind) -> Option<Self> {
        let ending = run.ending?;
        let shortest = run.level().shortest_route().map(|route| route.len() - 1);
        Some(Self {
            level: level.to_owned(),
            strategy: run.explorer().tactics().strategy,
            sensors,
            outcome: ending.outcome(),
            moves: run.moves(),
            turns: run.turns(),
            visited: run.knowledge().walked_count(),
            reachable: run.knowledge().reachable().len(),
            mapped: run.knowledge().mapped_count(),
            shortest,
            trail: run.trail().to_vec(),
            headline: words::headline(run, ending.outcome()),
            account: words::account(run, ending, shortest),
        })
    }

    pub fn headline(&self) -> &'static str {
        self.headline
    }

    pub fn in_words(&self) -> String {
        self.account.clone()
    }
}
