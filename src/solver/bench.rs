//! The way in for the benchmark of a request's cost.

use super::{
    exchange::{Limits, exchange},
    program::Solver,
    rules::{Arena, Rules, Session},
};
use crate::level::{Document, Overrides};

/// Runs a solver to its end under contest rules, and returns how many requests it made.
///
/// # Panics
///
/// If `level` is not the text of a level for those rules, or the solver cannot be started.
#[must_use]
pub fn requests_of(command: &str, level: &str) -> u64 {
    let level = Document::from_bytes("level", level.into()).expect("the level is sound").level;
    let arena = Arena::new("level", &level, true, Rules::Contest, &Overrides::default());
    let mut session = Session::new(arena.expect("the rules allow the level"));
    let limits = Limits { requests: Some(u64::MAX), ..Limits::default() };
    let program = Solver::from_command(command, None).and_then(|solver| solver.prepare(&|| false));
    let finish = program.and_then(|program| exchange(&program, &mut session, limits, &mut ()));
    finish.expect("the solver starts").requests
}
