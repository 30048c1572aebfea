//! Puts an explorer into a level: grid sensors, runs and reports.

mod frame;
mod report;
mod run;
mod sensors;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use frame::Frame;
pub(crate) use report::{Report, SensorKind, counted};
pub(crate) use run::{Outcome, Run};
pub(crate) use sensors::read_grid;
