//! One entrant on one level, in a tournament with solvers.

use serde::{Serialize, Serializer};

use super::finished_run::{FinishedRun, Trouble};
use crate::{
    explore::Strategy,
    sim::{self, Outcome, as_spreadsheet_text},
    solver::{
        exchange::Ended,
        rules::{Rules, Session, Statistics},
    },
};

/// The value of `strategy`: a built-in strategy's name, or `solver`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name(pub Option<Strategy>);

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0.map_or("solver", Strategy::name))
    }
}

/// The fields are promised: they are the keys of JSON and CSV. Up to `cost`, they are those of a
/// tournament without solvers. Contest rules have no hidden goals, and discovery rules no scores.
#[derive(Clone, Debug, Serialize)]
#[expect(clippy::struct_field_names, reason = "they are the keys of JSON and CSV")]
pub(crate) struct Score {
    pub level: String,
    pub strategy: Name,
    pub told_the_goal: bool,
    pub hidden_goal_mean: Option<f64>,
    pub hidden_goals: Option<usize>,
    pub hidden_goals_found: Option<usize>,
    pub outcome: Outcome,
    pub moves: usize,
    pub cost: f64,
    pub solver: Option<String>,
    pub rules: Rules,
    /// `None` for a strategy, and for a solver that could not be started.
    pub ended: Option<Ended>,
    pub crashes: usize,
    #[serde(rename = "score")]
    pub last_score: Option<f64>,
    pub lowest_score: Option<f64>,
    #[serde(serialize_with = "message_alone")]
    pub trouble: Option<Trouble>,
}

#[expect(clippy::ref_option, reason = "serde passes the field by reference")]
fn message_alone<S: Serializer>(trouble: &Option<Trouble>, to: S) -> Result<S::Ok, S::Error> {
    trouble.as_ref().map(|trouble| &trouble.message).serialize(to)
}

impl Score {
    pub(super) fn of_strategy(score: sim::Score) -> Self {
        Self {
            level: score.level,
            strategy: Name(Some(score.strategy)),
            told_the_goal: score.told_the_goal,
            hidden_goal_mean: score.hidden_goal_mean,
            hidden_goals: Some(score.hidden_goals),
            hidden_goals_found: Some(score.hidden_goals_found),
            outcome: score.outcome,
            moves: score.moves,
            cost: score.cost,
            solver: None,
            rules: Rules::Discovery,
            ended: None,
            crashes: 0,
            last_score: None,
            lowest_score: None,
            trouble: None,
        }
    }

    /// The run to the level's own goal. The hidden goals are those of [`Self::with_search`].
    pub(super) fn of_solver(
        level: &str,
        solver: &str,
        FinishedRun { session, finish }: &FinishedRun,
    ) -> Self {
        let (outcome, ended) = (session.outcome(), Some(finish.ended));
        Self { outcome, ended, ..Self::of_session(level, solver, session) }
    }

    /// `session` is one in which nothing has happened.
    pub(super) fn not_started(level: &str, solver: &str, session: &Session, why: Trouble) -> Self {
        let score = Self::of_session(level, solver, session);
        let hidden_goals = (score.rules == Rules::Discovery).then(|| session.sight.findable - 1);
        let hidden_goals_found = hidden_goals.and(Some(0));
        Self { hidden_goals, hidden_goals_found, trouble: Some(why), ..score }
    }

    fn of_session(level: &str, solver: &str, session: &Session) -> Self {
        let rules = session.arena.rules;
        let in_contest = |score| (rules == Rules::Contest).then(|| Statistics::rounded(score));
        Self {
            level: level.to_owned(),
            strategy: Name(None),
            told_the_goal: false,
            hidden_goal_mean: None,
            hidden_goals: None,
            hidden_goals_found: None,
            outcome: Outcome::GaveUp,
            moves: session.moves(),
            cost: session.moves() as f64,
            solver: Some(solver.to_owned()),
            rules,
            ended: None,
            crashes: session.crashes,
            last_score: in_contest(session.statistics.score()),
            lowest_score: in_contest(session.lowest_score),
            trouble: None,
        }
    }

    /// Adds the hidden goals that a run with no goal has found.
    pub(super) fn with_search(self, search: &FinishedRun) -> Self {
        let sight = &search.session.sight;
        let (found, all) = (sight.found - 1, sight.findable - 1);
        let lack = || format!("In its run with no goal, it found {found} of {all} cells.");
        Self {
            hidden_goal_mean: sight.hidden_goal_mean(),
            hidden_goals: Some(all),
            hidden_goals_found: Some(found),
            trouble: self.trouble.or_else(|| (found < all).then(|| search.trouble(&lack()))),
            ..self
        }
    }

    pub fn has_started(&self) -> bool {
        self.solver.is_none() || self.ended.is_some()
    }

    pub fn is_covered(&self) -> bool {
        self.hidden_goals.is_some() && self.hidden_goals_found == self.hidden_goals
    }

    pub fn for_spreadsheets(mut self) -> Self {
        let message = self.trouble.as_mut().map(|trouble| &mut trouble.message);
        for text in [Some(&mut self.level), self.solver.as_mut(), message].into_iter().flatten() {
            *text = as_spreadsheet_text(text);
        }
        self
    }
}
