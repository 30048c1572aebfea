//! The benchmarks' ways in. They are no promised interface, and may change in any release.

pub mod exploring;
pub(super) mod levels;
pub mod replanning;
