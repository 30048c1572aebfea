//! One entrant over all levels, in a tournament with solvers.

use std::cmp::Ordering;

use serde::Serialize;

use super::score::{Name, Score};
use crate::{
    explore::Strategy,
    sim::{Outcome, as_spreadsheet_text, mean},
    solver::{exchange::Ended, rules::Rules},
};

const WORST_LEVELS: usize = 3;

/// The fields are promised: they are the keys of JSON and CSV. Up to `gave_up`, they are those of
/// a tournament without solvers.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Standing {
    pub strategy: Name,
    pub told_the_goal: bool,
    pub levels: usize,
    pub covered: Option<usize>,
    pub hidden_goal_mean: Option<f64>,
    pub against_classic: Option<f64>,
    pub moves_to_goal: Option<f64>,
    pub reached: usize,
    pub explored: usize,
    pub unreachable: usize,
    pub gave_up: usize,
    pub solver: Option<String>,
    pub rules: Rules,
    /// This and the next are means over all levels, so an unsolved one counts as 2000.
    pub score: Option<f64>,
    pub lowest_score: Option<f64>,
    pub crashes: usize,
    pub ended_goal: usize,
    pub ended_exited: usize,
    pub ended_failed: usize,
    pub ended_timeout: usize,
    pub ended_limit: usize,
    pub not_started: usize,
    pub worst_levels: Names,
    /// The first level with any trouble, and what that was.
    pub trouble_level: Option<String>,
    pub trouble: Option<String>,
}

/// A list in JSON, and one field in CSV.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum Names {
    List(Vec<String>),
    Field(String),
}

impl Names {
    pub fn joined(&self) -> String {
        match self {
            Self::List(names) => names.join(", "),
            Self::Field(text) => text.clone(),
        }
    }
}

impl Standing {
    /// `rounds` has the scores of each level, with the entrant's at `index`.
    pub(super) fn of(index: usize, rounds: &[Vec<Score>], is_sealed: &[bool]) -> Self {
        let (first, scores) = (&rounds[0][index], || rounds.iter().map(|round| &round[index]));
        let with = |outcome| scores().filter(move |score| score.outcome == outcome);
        let ended = |ended| scores().filter(|score| score.ended == Some(ended)).count();
        let pairs = rounds.iter().filter_map(|round| {
            let classic = round.iter().find(|score| score.strategy.0 == Some(Strategy::Classic))?;
            round[index].hidden_goal_mean.zip(classic.hidden_goal_mean)
        });
        let totals = pairs.reduce(|sum, pair| (sum.0 + pair.0, sum.1 + pair.1));
        let troubled = scores().find_map(|score| Some((score, score.trouble.as_ref()?)));
        Self {
            strategy: first.strategy,
            told_the_goal: first.told_the_goal,
            levels: rounds.len(),
            covered: (first.rules == Rules::Discovery)
                .then(|| scores().filter(|score| score.is_covered()).count()),
            hidden_goal_mean: mean(scores().filter_map(|score| score.hidden_goal_mean)),
            against_classic: totals.map(|(own, classic)| 100.0 * (own / classic - 1.0)),
            moves_to_goal: mean(with(Outcome::Reached).map(|score| score.moves as f64)),
            reached: with(Outcome::Reached).count(),
            explored: with(Outcome::Explored).count(),
            unreachable: with(Outcome::Unreachable).count(),
            gave_up: with(Outcome::GaveUp).count(),
            solver: first.solver.clone(),
            rules: first.rules,
            score: mean(scores().filter_map(|score| score.last_score)).map(to_thousandths),
            lowest_score: mean(scores().filter_map(|score| score.lowest_score)).map(to_thousandths),
            crashes: scores().map(|score| score.crashes).sum(),
            ended_goal: ended(Ended::Goal),
            ended_exited: ended(Ended::Exited),
            ended_failed: ended(Ended::Failed),
            ended_timeout: ended(Ended::Timeout),
            ended_limit: ended(Ended::Limit),
            not_started: scores().filter(|score| !score.has_started()).count(),
            worst_levels: Names::List(worst(scores().zip(is_sealed.iter().copied()))),
            trouble_level: troubled.map(|(score, _)| score.level.clone()),
            trouble: troubled.map(|(_, trouble)| trouble.message.clone()),
        }
    }

    /// The better comes first. Under discovery rules, the order is that of strategies alone.
    pub(super) fn rank(&self, other: &Self) -> Ordering {
        let figure =
            |one: &Self| one.lowest_score.or(one.hidden_goal_mean).unwrap_or(f64::INFINITY);
        let by_coverage =
            (self.told_the_goal, other.covered).cmp(&(other.told_the_goal, self.covered));
        let by_levels = (other.reached, self.not_started).cmp(&(self.reached, other.not_started));
        by_coverage.then(figure(self).total_cmp(&figure(other))).then(by_levels)
    }

    pub fn for_spreadsheets(mut self) -> Self {
        let texts = [&mut self.solver, &mut self.trouble_level, &mut self.trouble];
        for text in texts.into_iter().flatten() {
            *text = as_spreadsheet_text(text);
        }
        self.worst_levels = Names::Field(as_spreadsheet_text(&self.worst_levels.joined()));
        self
    }
}

/// The unsolved levels come first, then those that are not covered, then the highest figures. A
/// goal that nobody could reach says nothing of an entrant.
fn worst<'a>(scores: impl Iterator<Item = (&'a Score, bool)>) -> Vec<String> {
    let telling = scores.filter(|&(score, is_sealed)| {
        score.has_started() && !(is_sealed && score.rules == Rules::Contest)
    });
    let mut levels: Vec<_> = telling
        .map(|(score, is_sealed)| {
            let lacks = (!is_sealed && !score.outcome.is_success(), !score.is_covered());
            (lacks, score.lowest_score.or(score.hidden_goal_mean).unwrap_or_default(), &score.level)
        })
        .collect();
    levels.sort_by(|a, b| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    levels.into_iter().take(WORST_LEVELS).map(|(_, _, name)| name.clone()).collect()
}

/// Scores are in tenths, so further digits of their mean would be noise.
fn to_thousandths(score: f64) -> f64 {
    (score * 1000.0).round() / 1000.0
}
