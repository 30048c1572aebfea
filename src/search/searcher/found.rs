//! The result of a search.

use crate::grid::Cell;

/// The result of a search. `P` is the type of a place: a cell of a grid, or a node of a network.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Found<P = Cell> {
    /// Every place on the path with both ends, or only the corners of an any-angle path. It is
    /// empty if there is no path.
    pub path: Vec<P>,
    pub cost: Option<f64>,
    pub expanded: usize,
    /// This is false if there is no path, and if the path only leads to the closest place.
    pub reaches_goal: bool,
}

impl<P> Default for Found<P> {
    fn default() -> Self {
        Self { path: Vec::new(), cost: None, expanded: 0, reaches_goal: false }
    }
}
