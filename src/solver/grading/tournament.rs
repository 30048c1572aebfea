//! Runs every solver and strategy on every level.

use std::time::Duration;

use super::{
    cores,
    entrant::{Entrant, Maze},
    finished_run::Trouble,
    score::Score,
    standing::Standing,
};
use crate::{explore::StrategyConfig, sim, solver::exchange::Limits};

/// A solver that lingers after its goal would otherwise hold a core for a second on each level.
const GRACE: Duration = Duration::from_millis(100);

pub(crate) struct Results {
    /// For each level, the score of each solver and then of each strategy. None is empty.
    rounds: Vec<Vec<Score>>,
    is_sealed: Vec<bool>,
}

impl Results {
    /// Calls `on_score` as each score is made. `None` if there is no level or no solver.
    pub fn play(
        mazes: &[Maze],
        solvers: &[Entrant],
        strategies: &[StrategyConfig],
        limits: Limits,
        on_score: impl Fn() + Sync,
    ) -> Option<Self> {
        if mazes.is_empty() || solvers.is_empty() {
            return None;
        }
        let (width, limits) = (solvers.len() + strategies.len(), Limits { grace: GRACE, ..limits });
        // Level by level, so that one solver's waiting overlaps the work of the others.
        let (count, cores) = (mazes.len() * width, rayon::current_num_threads());
        let scores = cores::run_all(count, cores, |job, core| {
            let (maze, index) = (&mazes[job / width], job % width);
            let score = if let Some(solver) = solvers.get(index) {
                solver.score(maze, limits, core)
            } else {
                let config = strategies[index - solvers.len()];
                Score::of_strategy(sim::Score::new(&maze.name, &maze.arena.level, config))
            };
            on_score();
            score
        });
        Some(Self {
            rounds: scores.chunks(width).map(<[Score]>::to_vec).collect(),
            is_sealed: mazes.iter().map(Maze::is_sealed).collect(),
        })
    }

    pub fn scores(&self) -> impl Iterator<Item = &Score> {
        self.rounds.iter().flatten()
    }

    /// The best comes first.
    pub fn standings(&self) -> Vec<Standing> {
        let of = |index| Standing::of(index, &self.rounds, &self.is_sealed);
        let mut standings: Vec<_> = (0..self.rounds[0].len()).map(of).collect();
        standings.sort_by(Standing::rank);
        standings
    }

    /// For each troubled solver: its first score with trouble, that trouble, and the number of
    /// further levels with any.
    pub fn troubles(&self) -> impl Iterator<Item = (&Score, &Trouble, usize)> {
        (0..self.rounds[0].len()).filter_map(|index| {
            let scores = self.rounds.iter().map(|round| &round[index]);
            let mut troubled = scores.filter_map(|score| Some((score, score.trouble.as_ref()?)));
            let (score, trouble) = troubled.next()?;
            Some((score, trouble, troubled.count()))
        })
    }
}
