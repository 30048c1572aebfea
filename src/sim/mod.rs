//! Puts an explorer into a level, runs it, and measures the result. It needs no engine.
//!
//! The layers, from the bottom up:
//!
//! 1. `world`: the level as it stands at one moment, with its doors, toggles and goals.
//! 2. `agent`: an explorer with a body and sensors in that world.
//! 3. `opponents`: the rival of a treasure hunt, and guards.
//! 4. `run`: one run from start to end, and the one loop that drives it.
//! 5. `player`: what a person is told, and the reference player who gives hints and sets par.
//! 6. `results`: reports, reviews, par and exports, all derived from runs.
//! 7. `tournament`: strategies compared over many levels.
//! 8. `bench`, `digest`: the ways in for benchmarks, and for comparing platforms.

mod agent;
pub mod bench;
pub mod digest;
mod opponents;
mod player;
mod results;
mod run;
#[cfg(test)]
pub(crate) mod tests;
mod tournament;
mod world;

pub(crate) use agent::LocalFrame;
pub(crate) use results::{Par, Report, SensorKind, as_spreadsheet_text, csv_table};
pub(crate) use run::{Outcome, Run};
pub(crate) use tournament::{Score, Standing, mean};
#[cfg(feature = "game")]
pub(crate) use {
    agent::{HEARING, Probe, Walker},
    opponents::{GuardAgent, Mood},
    player::{Advice, ClueLog, ClueReading, Passage, PlayerView, Reason},
    results::{Aids, Attempt, ExportFormat, HINT_PRICE, Review, Standards, UNDO_PRICE, export},
    world::{Toggle, World},
};

pub(crate) use crate::wording::counted;
