//! What a solver's run comes to, and solvers ranked over many levels.

mod cores;
mod entrant;
mod finished_run;
mod report;
mod score;
mod standing;
mod tournament;

pub(crate) use entrant::{Entrant, Maze};
pub(crate) use finished_run::{FinishedRun, Trouble};
pub(crate) use report::Report;
pub(crate) use score::{Name, Score};
pub(crate) use standing::Standing;
pub(crate) use tournament::Results;
