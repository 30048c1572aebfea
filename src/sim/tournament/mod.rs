//! Compares strategies: a score for each on each level, and a standing over all levels.

mod hidden_goal;
mod standings;

#[cfg(test)]
pub(super) use hidden_goal::HiddenGoal;
pub(crate) use standings::{Score, Standing, mean};
