//! A solver's run as JSON.

use serde::Serialize;

use super::finished_run::FinishedRun;
use crate::{
    grid::Cell,
    sim::{Outcome, SensorKind},
    solver::{
        exchange::Ended,
        rules::{Rules, Statistics},
    },
};

/// The fields and their order are promised: they are the output of `run --solver --json`. Up to
/// `trail`, they are those of a strategy's run.
#[derive(Debug, Serialize)]
pub(crate) struct Report<'a> {
    level: &'a str,
    strategy: &'static str,
    sensors: SensorKind,
    pub outcome: Outcome,
    pub moves: usize,
    pub turns: usize,
    pub visited: usize,
    pub reachable: usize,
    pub mapped: usize,
    pub shortest: Option<usize>,
    trail: &'a [Cell],
    solver: &'a str,
    rules: Rules,
    ended: Ended,
    pub crashes: usize,
    #[serde(flatten)]
    contest: Option<Contest>,
}

#[derive(Debug, Serialize)]
struct Contest {
    score: f64,
    lowest_score: f64,
    stats: Statistics,
}

impl<'a> Report<'a> {
    pub fn new(
        level: &'a str,
        solver: &'a str,
        FinishedRun { session, finish }: &'a FinishedRun,
        shortest: Option<usize>,
    ) -> Self {
        Self {
            level,
            strategy: "solver",
            sensors: SensorKind::Grid,
            outcome: session.outcome(),
            moves: session.moves(),
            turns: session.turns(),
            visited: session.sight.visited,
            reachable: session.sight.found,
            mapped: session.sight.mapped,
            shortest,
            trail: &session.trail,
            solver,
            rules: session.arena.rules,
            ended: finish.ended,
            crashes: session.crashes,
            contest: (session.arena.rules == Rules::Contest).then(|| Contest {
                score: Statistics::rounded(session.statistics.score()),
                lowest_score: Statistics::rounded(session.lowest_score),
                stats: session.statistics,
            }),
        }
    }
}
