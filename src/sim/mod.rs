//! Puts an explorer into a level: grid sensors, runs and reports.

mod attempt;
pub mod bench;
mod ending;
mod frame;
mod games;
mod hidden_goal;
mod par;
mod report;
mod review;
mod run;
mod sensors;
mod spreadsheet;
#[cfg(test)]
pub(crate) mod tests;
mod tournament;
mod walker;
mod words;
mod world;

pub(crate) use attempt::{Attempt, ExportFormat, export};
pub(crate) use ending::Outcome;
pub(crate) use frame::Frame;
pub(crate) use games::{HEARING, Mood, Rival, Sentry};
pub(crate) use hidden_goal::HiddenGoal;
pub(crate) use par::Par;
pub(crate) use report::{Report, SensorKind};
pub(crate) use review::Review;
pub(crate) use run::Run;
pub(crate) use sensors::Probe;
pub(crate) use spreadsheet::{as_spreadsheet_text, csv_table};
pub(crate) use tournament::{Score, Standing};
pub(crate) use walker::Walker;
pub(crate) use words::counted;
pub(crate) use world::{Toggle, World};
