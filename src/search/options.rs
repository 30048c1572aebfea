//! The choices that make up a search, and what they promise.

use super::{
    algorithm_table::{Algorithm, Promise},
    error::{LARGEST_FACTOR, SearchError},
    graph::{diagonals::Diagonals, heuristic::Heuristic},
};
use crate::grid::Tiling;

const USUAL_MEMORY: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Options {
    pub algorithm: Algorithm,
    /// The heuristic, or `None` for the tightest admissible one.
    pub heuristic: Option<Heuristic>,
    /// The factor by which the heuristic is multiplied.
    pub weight: f64,
    /// The cost of turning by 90 degrees.
    pub turn_penalty: f64,
    /// Whether to go to the cell nearest to a goal when no goal can be reached. A goal may then be
    /// solid.
    pub closest: bool,
    /// The most nodes that SMA* may hold.
    pub memory: usize,
    /// Whether to stay out of the dead ends that hold neither the start nor a goal.
    pub skip_dead_ends: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::AStar,
            heuristic: None,
            weight: 1.0,
            turn_penalty: 0.0,
            closest: false,
            memory: USUAL_MEMORY,
            skip_dead_ends: false,
        }
    }
}

impl Options {
    pub fn promises_cheapest(&self, diagonals: Diagonals) -> bool {
        self.algorithm.facts().promise == Promise::Cheapest && self.warning(diagonals).is_none()
    }

    /// A warning if the heuristic or the weight costs the algorithm its promise of the cheapest
    /// path.
    pub fn warning(&self, diagonals: Diagonals) -> Option<String> {
        let heuristic = self.heuristic_under(diagonals);
        let seeks_cheapest = match self.algorithm.facts().promise {
            Promise::Cheapest | Promise::CheapestThatFits => true,
            Promise::FewestSteps | Promise::SomePath => false,
        };
        if !seeks_cheapest || heuristic == Heuristic::Zero {
            None
        } else if !heuristic.is_admissible(diagonals) {
            let name = heuristic.name();
            Some(format!(
                "the {name} heuristic overestimates diagonal steps, so the path may not be the cheapest"
            ))
        } else {
            let weight = self.weight;
            (weight > 1.0).then(|| {
                format!(
                    "with a weight of {weight} the path may cost up to {weight} times the cheapest"
                )
            })
        }
    }

    /// The heuristic that the search really uses.
    pub(super) fn heuristic_under(&self, diagonals: Diagonals) -> Heuristic {
        match self.heuristic {
            _ if !self.algorithm.uses_heuristic() => Heuristic::Zero,
            Some(chosen) => chosen,
            None if self.algorithm.is_any_angle() => Heuristic::Euclidean,
            None if diagonals == Diagonals::Never => Heuristic::Manhattan,
            None => Heuristic::Octile,
        }
    }

    /// Fails for a choice that means nothing on this tiling.
    pub fn check_tiling(&self, tiling: Tiling, diagonals: Diagonals) -> Result<(), SearchError> {
        let heuristic = self.heuristic_under(diagonals);
        if !self.algorithm.works_on(tiling) {
            Err(SearchError::AlgorithmNeedsSquares(self.algorithm))
        } else if !diagonals.works_on(tiling) {
            Err(SearchError::DiagonalsNeedSquares(diagonals))
        } else if !heuristic.works_on(tiling) {
            Err(SearchError::HeuristicNeedsSquares(heuristic))
        } else {
            Ok(())
        }
    }

    /// Fails for a number that is out of range.
    pub(super) fn check(&self) -> Result<(), SearchError> {
        let factors = 0.0..=LARGEST_FACTOR;
        if !factors.contains(&self.weight) {
            Err(SearchError::BadWeight(self.weight))
        } else if !factors.contains(&self.turn_penalty) {
            Err(SearchError::BadTurnPenalty(self.turn_penalty))
        } else if self.memory == 0 {
            Err(SearchError::NoMemory)
        } else {
            Ok(())
        }
    }
}
