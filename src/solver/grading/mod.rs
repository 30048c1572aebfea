//! What a solver's run comes to, and solvers ranked over many levels.

mod attempt;
mod cores;
mod entrant;
mod report;
mod score;
mod standing;
mod tournament;

pub(crate) use attempt::{Attempt, Trouble};
pub(crate) use entrant::{Entrant, Maze};
pub(crate) use report::Report;
pub(crate) use score::{Name, Score};
pub(crate) use standing::Standing;
pub(crate) use tournament::Results;
