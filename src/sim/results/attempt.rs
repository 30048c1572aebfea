//! A player's result on a level, and what it is measured against.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{par::Par, review::Review};
use crate::{
    level::{Level, PerfectRoute},
    sim::run::{Outcome, Run},
    work::Budget,
};

/// One try at a level. The fields are promised: they are in the progress file, and they are the
/// columns of an export.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Attempt {
    pub level: String,
    /// Identifies the level by its content, whatever its name.
    pub fingerprint: String,
    pub outcome: Outcome,
    pub stars: u8,
    pub moves: usize,
    pub turns: usize,
    pub seconds: f64,
    pub hints: usize,
    pub discovered: usize,
    pub forks: usize,
    pub forks_agreed: usize,
    pub ai_moves: usize,
    pub ai_turns: usize,
    pub shortest: Option<usize>,
    // Version 1 of the progress file has none of the fields below.
    /// What the stars go by: the moves, with the price of terrain, hints and undos.
    #[serde(default)]
    pub score: usize,
    #[serde(default)]
    pub first_sight: Option<bool>,
    /// The earlier rounds on this level that were begun and left unfinished.
    #[serde(default)]
    pub restarts: Option<usize>,
    /// Whether the player had been shown the whole level.
    #[serde(default)]
    pub saw_map: Option<bool>,
    #[serde(default)]
    pub undos: usize,
    #[serde(default)]
    pub perfect: bool,
    /// How the AI's run ended. In a game, its moves may be few because it was caught or lost.
    #[serde(default)]
    pub ai_outcome: Option<Outcome>,
}

/// What a hint and an undo add to the score.
pub(crate) const HINT_PRICE: usize = 2;
pub(crate) const UNDO_PRICE: usize = 3;

/// The help and the earlier knowledge that a player had in a round, besides the rays and the clue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Aids {
    pub hints: usize,
    pub undos: usize,
    /// The earlier rounds on this level that were left unfinished.
    pub restarts: usize,
    /// Whether there was any earlier round on this level.
    pub has_played: bool,
    pub saw_map: bool,
}

impl Aids {
    pub fn is_first_sight(self) -> bool {
        !self.has_played && !self.saw_map
    }

    pub fn score(self, run: &Run) -> usize {
        run.score() + HINT_PRICE * self.hints + UNDO_PRICE * self.undos
    }
}

/// What a player's run is measured against. It is the same for every round on a level.
pub(crate) struct Standards {
    pub par: Par,
    pub ai: Review,
    pub perfect_route: Option<PerfectRoute>,
    /// The fewest moves with a map. A hunt has none, since it ends before every goal is taken.
    shortest: Option<usize>,
}

impl Standards {
    pub async fn measure(level: Arc<Level>, budget: &Budget) -> Self {
        let perfect_route = level.perfect_route(budget).await;
        // Where every move costs the same, the perfect route is also the shortest.
        let shortest = if level.has_costs() && level.rival.is_none() {
            level.shortest_route_resumable(budget).await.map(|route| route.len() - 1)
        } else {
            perfect_route.as_ref().map(|route| route.score)
        };
        Self {
            par: Par::measure(&level, budget).await,
            perfect_route,
            shortest,
            ai: Review::of_the_ai(level, budget).await,
        }
    }

    /// Among guards the best route may be closed, so there it takes three stars and never being seen.
    fn is_perfect(&self, run: &Run, score: usize) -> bool {
        run.outcome() == Some(Outcome::Reached)
            && if run.guards().is_empty() {
                self.perfect_route.as_ref().is_some_and(|best| score <= best.score)
            } else {
                run.chases() == 0 && score == run.score() && score <= self.par.three_stars
            }
    }
}

impl Attempt {
    pub fn new(player: &Review, standards: &Standards, seconds: f64, aids: Aids) -> Self {
        let (run, level, ai) = (&player.run, player.run.level(), &standards.ai.run);
        let (outcome, score) = (run.outcome().unwrap_or(Outcome::GaveUp), aids.score(run));
        Self {
            level: level.name.clone(),
            fingerprint: level.fingerprint(),
            outcome,
            stars: standards.par.stars(outcome, score),
            moves: run.moves(),
            turns: run.turns(),
            seconds: (seconds * 10.0).round() / 10.0,
            hints: aids.hints,
            discovered: run.knowledge().reachable().len(),
            forks: player.forks,
            forks_agreed: player.forks_agreed,
            ai_moves: ai.moves(),
            ai_turns: ai.turns(),
            shortest: standards.shortest,
            score,
            first_sight: Some(aids.is_first_sight()),
            restarts: Some(aids.restarts),
            saw_map: Some(aids.saw_map),
            undos: aids.undos,
            perfect: standards.is_perfect(run, score),
            ai_outcome: ai.outcome(),
        }
    }
}
