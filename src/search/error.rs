//! Why a search cannot run, or gave up.

use strum::Display;

use super::{
    algorithm_table::Algorithm,
    graph::{diagonals::Diagonals, heuristic::Heuristic, network::QueryError},
};
use crate::grid::{Cell, Grid};

/// The largest weight or turn penalty. It keeps every sum finite.
pub(crate) const LARGEST_FACTOR: f64 = 1e9;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum SearchError {
    #[error("there is no goal to search for")]
    NoGoal,
    #[error("the {end} {cell} is solid")]
    Solid { end: End, cell: Cell },
    #[error("the {end} {cell} is outside the map, which is {width} by {height}")]
    Outside { end: End, cell: Cell, width: i32, height: i32 },
    #[error(transparent)]
    Query(#[from] QueryError),
    #[error("the weight must be from 0 to {LARGEST_FACTOR}, not {0}")]
    BadWeight(f64),
    #[error("the turn penalty must be from 0 to {LARGEST_FACTOR}, not {0}")]
    BadTurnPenalty(f64),
    #[error("the memory must hold at least 1 node")]
    NoMemory,
    #[error("{}; A* works on every tiling", self.summary())]
    AlgorithmNeedsSquares(Algorithm),
    #[error("only squares have diagonal steps, so diagonals must be never, not {}", .0.name())]
    DiagonalsNeedSquares(Diagonals),
    #[error("{}; manhattan and euclidean work on every tiling", self.summary())]
    HeuristicNeedsSquares(Heuristic),
    #[error("{}; A* works on any graph", self.summary())]
    AlgorithmNeedsGrid(Algorithm),
    #[error("a turn penalty works only on the grid's cells")]
    TurnPenaltyNeedsGrid,
    #[error("{}; A* does", self.summary())]
    Unsupported(Algorithm, Feature),
    #[error(
        "{}: a path fits in a memory of {memory} nodes, but it needs more memory to find the cheapest",
        self.summary()
    )]
    GaveUp { steps: usize, memory: usize },
    #[cfg(any(feature = "game", test))]
    #[error("tables are for graphs of up to {most} nodes, not {nodes}")]
    TooLargeForTables { nodes: usize, most: usize },
}

impl SearchError {
    /// The message without its advice or explanation, for where there is little room.
    pub fn summary(&self) -> String {
        match self {
            Self::AlgorithmNeedsSquares(algorithm) => {
                format!("{} works only on squares", algorithm.facts().phrase)
            }
            Self::HeuristicNeedsSquares(heuristic) => {
                format!("the {} heuristic works only on squares", heuristic.name())
            }
            Self::AlgorithmNeedsGrid(algorithm) => {
                format!("{} works only on the grid's cells", algorithm.name())
            }
            Self::Unsupported(algorithm, feature) => {
                format!("{} does not work with {feature}", algorithm.facts().phrase)
            }
            Self::GaveUp { steps, .. } => format!("SMA* gave up after {steps} steps"),
            short => short.to_string(),
        }
    }
}

/// A feature of a map or a query that some algorithms cannot handle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
pub(crate) enum Feature {
    #[strum(to_string = "terrain")]
    Terrain,
    #[strum(to_string = "portals")]
    Portals,
    #[strum(to_string = "thin walls")]
    ThinWalls,
    #[strum(to_string = "a turn penalty")]
    TurnPenalty,
}

/// One end of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum End {
    Start,
    Goal,
}

impl End {
    /// Fails unless `cell` is open.
    #[inline]
    pub fn check(self, grid: &Grid, cell: Cell) -> Result<(), SearchError> {
        if grid.is_open(cell) {
            Ok(())
        } else if grid.contains(cell) {
            Err(SearchError::Solid { end: self, cell })
        } else {
            let (width, height) = (grid.width(), grid.height());
            Err(SearchError::Outside { end: self, cell, width, height })
        }
    }
}
