//! The limits of a solver's run, and how it ended.

use std::time::Duration;

use serde::Serialize;

use crate::grid::Grid;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// The longest that the solver may take before a request that has a reply.
    pub timeout: Duration,
    /// The most requests with a reply. `None` lets it grow with the level.
    pub requests: Option<u64>,
    /// How long a solver that has reached its goal may take to exit, say to finish writing a file.
    pub grace: Duration,
}

impl Default for Limits {
    fn default() -> Self {
        Self { timeout: Duration::from_secs(10), requests: None, grace: Duration::from_secs(1) }
    }
}

impl Limits {
    /// The default is about ten times what a mouse needs to explore everything, sensing three
    /// walls in each cell, and to make several runs.
    pub fn requests_in(&self, grid: &Grid) -> u64 {
        self.requests.unwrap_or(20_000 + 200 * grid.cell_count() as u64)
    }
}

/// The names are promised: they are the values of `ended` in JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Ended {
    /// It stood on a goal, under discovery rules.
    Goal,
    Exited,
    /// It exited with a status other than 0, or on a signal.
    Failed,
    Timeout,
    Limit,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finish {
    pub ended: Ended,
    /// How it ended, and the likely cause of any trouble, in whole sentences.
    pub message: String,
    /// The last lines of its standard error, fit to print.
    pub log_tail: Vec<String>,
    pub requests: u64,
    /// How many lines got no reply, and what was wrong with the first.
    pub bad_requests: Option<(usize, String)>,
}
