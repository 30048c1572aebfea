//! How many moves earn how many stars, measured by running the AI on the level.

use std::sync::Arc;

use crate::{
    explore::Strategy,
    level::{GoalRule, Goals, Level},
    sim::run::{Outcome, Run},
    work::Budget,
};

/// The most moves that earn three stars, and two. Among guards both figures are doubled, to leave
/// time for sneaking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Par {
    /// The moves that the AI needs on its own to reach the goal, or to take most of the treasures.
    pub three_stars: usize,
    /// The moves that the AI needs to explore everything, but at least 1.5 times `three_stars`.
    pub two_stars: usize,
}

impl Par {
    pub async fn measure(level: &Level, budget: &Budget) -> Self {
        let alone = Level { rival: None, guards: Vec::new(), ..level.clone() };
        let is_hunt = level.rival.is_some();
        let enough = if is_hunt { level.goals.len() / 2 + 1 } else { usize::MAX };
        let goal_rule = match level.goal_rule {
            GoalRule::Any if is_hunt => GoalRule::All,
            rule => rule,
        };
        let pace = if level.guards.is_empty() { 1 } else { 2 };
        let to_win = classic_moves(Level { goal_rule, ..alone.clone() }, enough, budget).await;
        let to_explore =
            classic_moves(Level { goals: Goals::default(), ..alone }, enough, budget).await;
        let (three_stars, everything) = (pace * to_win, pace * to_explore);
        Self { three_stars, two_stars: everything.max(three_stars + three_stars.div_ceil(2)) }
    }

    pub fn stars(self, outcome: Outcome, moves: usize) -> u8 {
        match outcome {
            Outcome::GaveUp | Outcome::Caught | Outcome::Lost => 0,
            Outcome::Drawn => 1,
            _ => 1 + u8::from(moves <= self.two_stars) + u8::from(moves <= self.three_stars),
        }
    }
}

/// The moves that `classic` needs to end its run, or to take `enough` goals.
async fn classic_moves(level: Level, enough: usize, budget: &Budget) -> usize {
    let mut run = Run::new(Arc::new(level), Strategy::Classic);
    run.play_until(|run| run.goals_taken() >= enough, budget).await;
    run.moves()
}
