//! What a solver did, drew and logged, step by step, so that its run can be played and rewound.

mod canvas;
mod history;
mod recorder;
#[cfg(test)]
mod tests;

pub(crate) use canvas::{CellArt, SolverDrawing};
pub(crate) use history::{LogKind, LogLine, Record, RecordedStep};
pub(crate) use recorder::Recording;
