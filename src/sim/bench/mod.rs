//! The benchmarks' ways in. They are no promised interface, and may change in any release.

pub mod exploring;
mod levels;
pub mod replanning;
