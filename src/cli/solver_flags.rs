//! The flags that say how a solver is run, which `run`, `watch` and `tournament` share.

use std::{path::PathBuf, time::Duration};

use super::output::Failure;
use crate::solver::{Limits, Rules};

pub(super) const HEADING: &str = "Your own solver";

/// Each command puts its flags that name a solver in the group `any_solver`.
#[derive(Default, clap::Args)]
pub(super) struct SolverFlags {
    /// The rules that it plays by [default: contest]
    #[arg(long, value_name = "NAME", requires = "any_solver", help_heading = HEADING)]
    rules: Option<Rules>,
    /// Where it runs [default: the current folder]
    #[arg(long, value_name = "FOLDER", requires = "any_solver", help_heading = HEADING)]
    pub solver_dir: Option<PathBuf>,
    /// The longest that it may think before a request [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = parse_timeout, allow_negative_numbers = true, requires = "any_solver", help_heading = HEADING)]
    timeout: Option<Duration>,
    /// The most requests with a reply [default: 20,000 and 200 for each cell]
    #[arg(long, value_name = "N", value_parser = parse_limit, allow_negative_numbers = true, requires = "any_solver", help_heading = HEADING)]
    limit: Option<u64>,
}

impl SolverFlags {
    pub fn rules(&self) -> Rules {
        self.rules.unwrap_or_default()
    }

    /// Under contest rules, refuses the first of these flags that was given.
    pub fn refuse_in_contests(&self, flags: &[(&str, bool)]) -> Result<(), Failure> {
        match flags.iter().find(|(_, is_given)| *is_given && self.rules() == Rules::Contest) {
            Some((flag, _)) => Err(Failure::Other(format!(
                "`{flag}` has no meaning under contest rules: leave it out, or add `--rules discovery`"
            ))),
            None => Ok(()),
        }
    }

    pub fn limits(&self) -> Limits {
        let usual = Limits::default();
        Limits { timeout: self.timeout.unwrap_or(usual.timeout), requests: self.limit, ..usual }
    }
}

fn parse_timeout(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds
        .filter(|time| !time.is_zero())
        .ok_or("expected a number of seconds above 0, such as 2.5")
}

fn parse_limit(text: &str) -> Result<u64, &'static str> {
    text.parse().ok().filter(|&limit| limit > 0).ok_or("expected a whole number from 1 up")
}
