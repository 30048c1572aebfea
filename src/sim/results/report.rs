//! The result of a run, as JSON and in plain words.

use serde::Serialize;

use super::summary;
use crate::{
    explore::Strategy,
    grid::Cell,
    sim::run::{Outcome, Run},
    work::Budget,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum SensorKind {
    /// The game's own systems and rapier rays, with no window
    Physics,
    /// The same readings, from the level's walls
    Grid,
}

/// A finished run. The fields and their order are promised: they are the output of `run --json`.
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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// This is given only if more than the first goal counts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub goals_taken: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rival: Option<RivalReport>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    guards: Vec<GuardReport>,
    /// The cells of the route that `shortest` counts. It is empty if there is no such route.
    #[serde(skip)]
    pub shortest_route: Vec<Cell>,
    #[serde(skip)]
    headline: &'static str,
    #[serde(skip)]
    summary: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct RivalReport {
    goals_taken: usize,
    trail: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct GuardReport {
    noises_heard: usize,
    chases: usize,
    trail: Vec<Cell>,
}

impl Report {
    /// Reports on a run, or gives `None` while it is under way. `level` is the name to report.
    pub async fn new(level: &str, run: &Run, sensors: SensorKind, budget: &Budget) -> Option<Self> {
        let ending = run.ending()?;
        let shortest_route = run.level().shortest_route_resumable(budget).await.unwrap_or_default();
        let shortest = shortest_route.len().checked_sub(1);
        Some(Self {
            level: level.to_owned(),
            strategy: run.explorer().config().strategy,
            sensors,
            outcome: ending.outcome(),
            moves: run.moves(),
            turns: run.turns(),
            visited: run.knowledge().walked_count(),
            reachable: run.knowledge().reachable().len(),
            mapped: run.knowledge().mapped_count(),
            shortest,
            trail: run.trail().to_vec(),
            seed: run.explorer().config().seed,
            goals_taken: (run.rival().is_some() || summary::needs_several_goals(run.level()))
                .then(|| run.goals_taken()),
            rival: run.rival().map(|rival| RivalReport {
                goals_taken: rival.goals_taken(),
                trail: rival.trail().to_vec(),
            }),
            guards: (run.guards().iter())
                .map(|guard| GuardReport {
                    noises_heard: guard.noises_heard(),
                    chases: guard.chases(),
                    trail: guard.trail().to_vec(),
                })
                .collect(),
            shortest_route,
            headline: summary::headline(run, ending.outcome()),
            summary: summary::describe(run, ending, shortest, budget).await,
        })
    }

    /// The outcome in two or three words.
    pub fn headline(&self) -> &'static str {
        self.headline
    }

    /// How the run ended, in a sentence or two.
    pub fn summary(&self) -> &str {
        &self.summary
    }
}
