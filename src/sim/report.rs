//! The result of a run, as JSON and in plain words.

use serde::Serialize;

use super::{Outcome, Run};
use crate::{explore::Strategy, grid::Cell};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum SensorKind {
    /// The game's own systems and rapier rays, with no window
    Physics,
    /// The same readings, from the level's walls
    Grid,
}

/// The fields and their order are `run --json`'s.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Report {
    pub level: String,
    pub strategy: Strategy,
    pub sensors: SensorKind,
    pub outcome: Outcome,
    pub moves: usize,
    pub turns: usize,
    pub visited: usize,
    pub reachable: usize,
    pub mapped: usize,
    pub shortest: Option<usize>,
    pub trail: Vec<Cell>,
}

impl Report {
    /// `None` while the run is under way.
    pub fn new(level: &str, run: &Run, sensors: SensorKind) -> Option<Self> {
        Some(Self {
            level: level.to_owned(),
            strategy: run.explorer().tactics().strategy,
            sensors,
            outcome: run.outcome()?,
            moves: run.moves(),
            turns: run.turns(),
            visited: run.knowledge().walked_count(),
            reachable: run.knowledge().reachable().len(),
            mapped: run.knowledge().mapped_count(),
            shortest: run.level().shortest_route().map(|route| route.len() - 1),
            trail: run.trail().to_vec(),
        })
    }

    pub fn headline(&self) -> &'static str {
        match self.outcome {
            Outcome::Reached => "Goal reached",
            Outcome::Unreachable => "No way to the goal",
            Outcome::Explored => "Everything explored",
            Outcome::GaveUp => "Gave up",
        }
    }

    pub fn in_words(&self) -> String {
        let moves = counted(self.moves, "move");
        match (self.outcome, self.shortest) {
            (Outcome::Reached, Some(shortest)) if shortest < self.moves => format!(
                "It took {moves}. With a map, the shortest route takes {shortest}, so not knowing \
                 the way cost {} more.",
                self.moves - shortest
            ),
            (Outcome::Reached, _) => format!("It took {moves}, as few as the shortest route."),
            (Outcome::Unreachable, _) => {
                format!("After {moves} it has seen all that it can reach, and no goal is there.")
            }
            (Outcome::Explored, _) => {
                let cells = counted(self.reachable, "cell");
                format!("There is no goal here. It found {cells} in {moves}.")
            }
            (Outcome::GaveUp, Some(_)) if self.strategy == Strategy::Classic => format!(
                "A one-way portal left it with no way on or back, after {moves}. Another way \
                 would have led to the goal."
            ),
            (Outcome::GaveUp, Some(shortest)) => format!(
                "It ran out of candidates after {moves}, although the goal is {shortest} from the \
                 start. The classic strategy takes a last look and finds it."
            ),
            (Outcome::GaveUp, None) => {
                format!("It ran out of candidates after {moves}. No route leads to the goal.")
            }
        }
    }
}

/// "1 move", "2 moves".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
