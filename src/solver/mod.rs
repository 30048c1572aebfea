//! Solvers: explorers that are other programs, and speak the protocol of the mms simulator.
//!
//! The layers, from the bottom up:
//!
//! 1. `protocol`: a line of text as a [`Request`].
//! 2. `rules`: the mouse in its maze, and the reply to each request. It starts no program.
//! 3. `process`: a child process with bounded pipes, which never outlives its owner.
//! 4. `program`: the [`Solver`] that the user named, and the command that runs it.
//! 5. `exchange`: the loop that answers a process's requests, within its [`Limits`].
//! 6. `record`: what a run did, drew and logged, for the window to play and rewind.
//! 7. `grading`: a run's results, and solvers ranked over many levels.
//! 8. `bench`: the way in for the benchmark.

pub mod bench;
mod exchange;
pub(crate) mod grading;
mod process;
mod program;
mod protocol;
#[cfg(feature = "game")]
pub(crate) mod record;
mod rules;

pub(crate) use exchange::{Ended, Limits, Listener, exchange};
pub(crate) use program::{Program, Solver, StartError};
#[cfg(feature = "game")]
pub(crate) use rules::Pose;
pub(crate) use rules::{Arena, Changes, Rules, Session, Statistics};
