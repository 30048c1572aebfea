//! The ways to read a matrix that `--read-as` can name.

use crate::level::text::ReadOptions;

pub(super) const WALLS_NAMES: &[&str] = &["matrix", "csv", "binary"];
pub(super) const COSTS_NAMES: &[&str] = &["costs", "cost-matrix", "weights"];

/// The options, changed to ask for the way that has these names.
pub(super) fn read_as(names: &[&'static str], options: &ReadOptions) -> ReadOptions {
    ReadOptions { read_as: Some(names[0]), ..options.clone() }
}
