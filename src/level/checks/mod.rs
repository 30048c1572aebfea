//! The rules that every level keeps, and the lints that warn of likely mistakes.

mod lints;
mod problem;
mod rules;
mod waypoints;

pub(super) use lints::lint;
pub(super) use problem::{COORDINATES, FieldPath, Problem};
pub(super) use rules::{COUNTS, check, too_many};
pub(super) use waypoints::check_points;
