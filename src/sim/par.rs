//! How many moves earn how many stars, measured by running the AI on the level.

use std::sync::Arc;

use super::{Outcome, Run};
use crate::{
    explore::Strategy,
    level::{Goals, Level},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Par {
    /// What the AI needs to reach the goal.
    pub three_stars: usize,
    /// What it needs to explore everything, but at least half as much again as for three.
    pub two_stars: usize,
}

impl Par {
    pub fn measure(level: &Level) -> Self {
        let moves = |level: Level| Run::new(Arc::new(level), Strategy::Classic).finished().moves();
        let three_stars = moves(level.clone());
        let everything = moves(Level { goals: Goals::default(), ..level.clone() });
        Self { three_stars, two_stars: everything.max(three_stars + three_stars.div_ceil(2)) }
    }

    pub fn stars(self, outcome: Outcome, moves: usize) -> u8 {
        if outcome == Outcome::GaveUp {
            return 0;
        }
        1 + u8::from(moves <= self.two_stars) + u8::from(moves <= self.three_stars)
    }
}
