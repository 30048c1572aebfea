//! Why a map cannot be built, or a route cannot be planned on it.

use std::ops::RangeInclusive;

use crate::{
    grid::Cell,
    search::{Algorithm, End, SearchError},
};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum NavigationError {
    #[error("representations, a radius and smoothing work only on squares")]
    NeedsSquares,
    #[error("the radius must be from {} to {}, not {value}", .allowed.start(), .allowed.end())]
    BadRadius { value: f64, allowed: RangeInclusive<f64> },
    #[error("the spacing must be from {} to {}, not {value}", .allowed.start(), .allowed.end())]
    BadSpacing { value: f64, allowed: RangeInclusive<f64> },
    #[error("the level has no waypoints")]
    NoWaypoints,
    #[error("a graph of cells can have at most {most} of them")]
    TooManyCells { most: usize },
    #[error("{}; {enough} works", self.summary())]
    SpacingTooFine { spacing: f64, enough: f64 },
    #[error("{}: its graph passes {most} edges; `grid` needs no graph", self.summary())]
    TooManyEdges { most: usize },
    #[error("{}: too many corners see each other; `navmesh` takes larger levels", self.summary())]
    TooManyLinesOfSight,
    #[error("{}, as `visibility` and `navmesh` must; `grid` expands none", self.summary())]
    TooManyWalls { radius: f64 },
    #[error("{}; try a slightly different radius", self.summary())]
    CannotTriangulate,
    #[error("only the grid takes more than {most} goals")]
    TooManyGoals { most: usize },
    #[error("the {end} {cell} is too near a wall for an agent of radius {radius}")]
    TooNearWall { end: End, cell: Cell, radius: f64 },
    #[error("the {end} {cell} lies within the walls once they are expanded by {radius}")]
    WithinExpandedWalls { end: End, cell: Cell, radius: f64 },
    #[error("the flood from the level's own start does not come near {0}")]
    BeyondFlood(Cell),
    #[error("{}; smooth A* instead", self.summary())]
    GrazesCorners(Algorithm),
    #[error("{}; A* takes any", self.summary())]
    RadiusTooLarge { algorithm: Algorithm, radius: f64 },
    #[error(transparent)]
    Search(#[from] SearchError),
}

impl NavigationError {
    /// The message without its advice or explanation, for where there is little room.
    pub fn summary(&self) -> String {
        match self {
            Self::SpacingTooFine { spacing, .. } => {
                format!("the level is too large for a spacing of {spacing}")
            }
            Self::TooManyEdges { .. } | Self::TooManyLinesOfSight => {
                "the level is too large".to_owned()
            }
            Self::TooManyWalls { radius } => {
                format!("the level has too many walls to expand by a radius of {radius}")
            }
            Self::CannotTriangulate => "the expanded walls cannot be triangulated".to_owned(),
            Self::GrazesCorners(algorithm) => {
                format!("{} grazes corners, so it keeps no radius", algorithm.facts().phrase)
            }
            Self::RadiusTooLarge { algorithm, radius } => {
                format!("{} takes a radius of at most 0.5, not {radius}", algorithm.name())
            }
            Self::Search(error) => error.summary(),
            short => short.to_string(),
        }
    }
}
