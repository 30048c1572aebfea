//! Which searches are being compared, and under what rules.

use std::{sync::Arc, time::Instant};

use super::trace::Trace;
use crate::{
    explore::Strategy,
    grid::Cell,
    level::Level,
    search::{Algorithm, Diagonals, Options, Searcher},
    sim::Run,
};

pub(super) const MOST_PANES: usize = 4;
/// The steps kept for one search. It still runs to its end, and its figures are whole.
const MOST_STEPS: usize = 300_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Entrant {
    Search(Options),
    PathDiscovery,
}

impl Entrant {
    pub fn of(algorithm: Algorithm) -> Self {
        Self::Search(Options { algorithm, ..Options::default() })
    }

    pub fn title(self) -> String {
        match self {
            Self::Search(options)
                if options.algorithm == Algorithm::AStar && options.weight > 1.0 =>
            {
                format!("A* × {}", options.weight)
            }
            Self::Search(options) => options.algorithm.title().to_owned(),
            Self::PathDiscovery => "Path Discovery".to_owned(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Bench {
    /// From one to [`MOST_PANES`].
    pub entrants: Vec<Entrant>,
    pub diagonals: Diagonals,
    pub turn_penalty: f64,
    pub closest: bool,
    /// Shows costs as 10 for a straight step and 14 for a diagonal.
    pub in_tens: bool,
}

impl Bench {
    pub fn new(entrants: &[Entrant]) -> Self {
        Self {
            entrants: entrants.to_vec(),
            diagonals: Diagonals::Never,
            turn_penalty: 0.0,
            closest: false,
            in_tens: false,
        }
    }

    pub fn run(&self, level: &Arc<Level>) -> Vec<Trace> {
        let mut searcher = Searcher::new(&level.grid, self.diagonals);
        let goals: Vec<Cell> = level.goals.cells().collect();
        let run = |entrant: &Entrant| {
            let Entrant::Search(options) = *entrant else {
                // On the same terms as the searches: nothing moves, and the first goal ends it.
                let mut still = Level::new(level.drawing, level.grid.clone(), level.start);
                (still.goals, still.facing) = (level.goals.clone(), level.facing);
                (still.depth, still.diagonal_sensors) = (level.depth, level.diagonal_sensors);
                let start = Run::new(Arc::new(still), Strategy::Classic);
                let began = Instant::now();
                std::hint::black_box(start.clone().finished());
                return Trace::of_explorer(start, began.elapsed(), MOST_STEPS);
            };
            if goals.is_empty() {
                return Trace::refused(
                    "This level has no goal. Click a cell to put one there.".to_owned(),
                );
            }
            let options =
                Options { turn_penalty: self.turn_penalty, closest: self.closest, ..options };
            match searcher.record(&options, level.start, &goals, MOST_STEPS) {
                Ok(recording) => {
                    // Timed apart, since recording costs more than searching.
                    let began = Instant::now();
                    std::hint::black_box(searcher.search(&options, level.start, &goals).ok());
                    Trace::of_search(recording, began.elapsed())
                }
                Err(reason) => Trace::refused(reason),
            }
        };
        self.entrants.iter().map(run).collect()
    }
}
