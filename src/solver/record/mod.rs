//! What a solver did, drew and logged, step by step, so that its run can be played and rewound.

mod canvas;
mod history;
mod recorder;
#[cfg(test)]
mod tests;

pub(crate) use canvas::{CellArt, Drawing};
pub(crate) use history::{LogKind, LogLine, Record, Step};
pub(crate) use recorder::Recording;
