//! The rows of a tournament's tables.

use std::sync::Arc;

use serde::Serialize;

use super::hidden_goal::{HiddenGoal, without_opponents};
use crate::{
    explore::{Strategy, StrategyConfig},
    level::Level,
    sim::run::{Outcome, Run},
};

/// One strategy on one level. The fields are promised: they are the keys of JSON and CSV.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Score {
    pub level: String,
    pub strategy: Strategy,
    pub told_the_goal: bool,
    /// The mean moves to a goal, over every cell as that goal. It is `None` if a cell was not
    /// found.
    pub hidden_goal_mean: Option<f64>,
    pub hidden_goals: usize,
    pub hidden_goals_found: usize,
    /// This field and the next two describe a run to the level's own goal.
    pub outcome: Outcome,
    pub moves: usize,
    pub cost: f64,
}

impl Score {
    /// Scores a strategy on a level. It explores alone, without the level's rival and guards.
    pub fn new(name: &str, level: &Level, config: StrategyConfig) -> Self {
        let hidden = HiddenGoal::measure(level, config);
        let run = Run::new(Arc::new(without_opponents(level)), config).finished();
        Self {
            level: name.to_owned(),
            strategy: config.strategy,
            told_the_goal: config.strategy.is_told_the_goal(),
            hidden_goal_mean: hidden.mean(),
            hidden_goals: hidden.cells,
            hidden_goals_found: hidden.found,
            outcome: run.outcome().expect("the run has ended"),
            moves: run.moves(),
            cost: run.cost(),
        }
    }
}

/// One strategy over all levels. The fields are promised: they are the keys of JSON and CSV.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Standing {
    pub strategy: Strategy,
    pub told_the_goal: bool,
    pub levels: usize,
    /// In how many levels it found every hidden goal. The next two fields count only those levels.
    pub covered: usize,
    pub hidden_goal_mean: Option<f64>,
    /// The change in that mean from `classic`, in percent, on the levels that both covered. Below 0
    /// is better.
    pub against_classic: Option<f64>,
    /// The mean moves to the level's own goal, over the levels in which it reached that goal.
    pub moves_to_goal: Option<f64>,
    pub reached: usize,
    pub explored: usize,
    pub unreachable: usize,
    pub gave_up: usize,
}

impl Standing {
    /// Ranks the strategies, given the scores of each level. Those that were not told the goal come
    /// first, then those that covered the most levels, then those with the lowest mean.
    pub fn of_all(levels: &[Vec<Score>]) -> Vec<Self> {
        let entrants = levels.first().into_iter().flatten();
        let mut standings: Vec<_> =
            entrants.map(|score| Self::of(score.strategy, levels)).collect();
        let mean = |standing: &Self| standing.hidden_goal_mean.unwrap_or(f64::INFINITY);
        standings.sort_by(|a, b| {
            let by_coverage = (a.told_the_goal, b.covered).cmp(&(b.told_the_goal, a.covered));
            by_coverage.then(mean(a).total_cmp(&mean(b)))
        });
        standings
    }

    fn of(strategy: Strategy, levels: &[Vec<Score>]) -> Self {
        let scores = || levels.iter().flatten().filter(|score| score.strategy == strategy);
        let ended = |outcome| scores().filter(move |score| score.outcome == outcome);
        let pairs = levels.iter().filter_map(|scores| {
            let mean = |one| scores.iter().find(|score| score.strategy == one)?.hidden_goal_mean;
            mean(strategy).zip(mean(Strategy::Classic))
        });
        let totals = pairs.reduce(|sum, pair| (sum.0 + pair.0, sum.1 + pair.1));
        Self {
            strategy,
            told_the_goal: strategy.is_told_the_goal(),
            levels: levels.len(),
            covered: scores()
                .filter(|score| score.hidden_goals_found == score.hidden_goals)
                .count(),
            hidden_goal_mean: mean(scores().filter_map(|score| score.hidden_goal_mean)),
            against_classic: totals.map(|(own, classic)| 100.0 * (own / classic - 1.0)),
            moves_to_goal: mean(ended(Outcome::Reached).map(|score| score.moves as f64)),
            reached: ended(Outcome::Reached).count(),
            explored: ended(Outcome::Explored).count(),
            unreachable: ended(Outcome::Unreachable).count(),
            gave_up: ended(Outcome::GaveUp).count(),
        }
    }
}

pub(crate) fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
