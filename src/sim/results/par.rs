//! Which score earns how many stars, measured by running the AI and the reference player.

use std::sync::Arc;

use crate::{
    explore::Strategy,
    level::{GoalRule, Goals, Level},
    sim::{
        player::reference_run,
        run::{Outcome, Run},
    },
    work::Budget,
};

/// The highest scores that earn three stars, and two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Par {
    pub three_stars: usize,
    pub two_stars: usize,
}

impl Par {
    /// `docs/play.md` gives the rules in a table.
    pub async fn measure(level: &Level, budget: &Budget) -> Self {
        let blind = blind_score(level, level.goals.clone(), budget).await;
        let three_stars = match (level.challenge.par, level.challenge.clue) {
            (Some(par), _) => par as usize,
            (None, Some(_)) => reference_par(level, blind, budget).await,
            (None, None) => {
                let everything = blind_score(level, Goals::default(), budget).await;
                let two_stars = everything.max(blind + blind.div_ceil(2));
                return Self { three_stars: blind, two_stars };
            }
        };
        let two_stars = blind.clamp(three_stars + three_stars.div_ceil(3), 2 * three_stars);
        Self { three_stars, two_stars }
    }

    #[cfg(any(feature = "game", test))]
    pub fn stars(self, outcome: Outcome, score: usize) -> u8 {
        match outcome {
            Outcome::GaveUp | Outcome::Caught | Outcome::Lost => 0,
            Outcome::Drawn => 1,
            _ => 1 + u8::from(score <= self.two_stars) + u8::from(score <= self.three_stars),
        }
    }
}

/// The reference player's score, with an allowance for a person who reasons as well and guesses
/// otherwise. It is never above the blind AI's score.
async fn reference_par(level: &Level, blind: usize, budget: &Budget) -> usize {
    let run = reference_run(Arc::new(level.clone()), blind, budget).await;
    if !run.outcome().is_some_and(Outcome::is_success) {
        return blind;
    }
    // Among guards the allowance is larger, since a person cannot foresee their steps as it does.
    let allowance = run.score() / if level.guards.is_empty() { 5 } else { 3 };
    blind.min(run.score() + allowance.max(2))
}

/// What `classic` scores with these goals and no opponents. In a hunt it stops once it has more
/// than half of the treasures. Among guards the score is doubled, to leave time for sneaking.
async fn blind_score(level: &Level, goals: Goals, budget: &Budget) -> usize {
    let is_hunt = level.rival.is_some();
    let enough = if is_hunt { level.goals_to_win_a_hunt() } else { usize::MAX };
    let goal_rule = match level.goal_rule {
        GoalRule::Any if is_hunt && !goals.is_empty() => GoalRule::All,
        rule => rule,
    };
    let alone = Level { rival: None, guards: Vec::new(), goals, goal_rule, ..level.clone() };
    let mut run = Run::new(Arc::new(alone), Strategy::Classic);
    run.play_until(|run| run.goals_taken() >= enough, budget).await;
    run.score() * if level.guards.is_empty() { 1 } else { 2 }
}
