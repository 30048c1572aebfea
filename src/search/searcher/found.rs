//! The result of a search.

use crate::grid::Cell;

/// `P` is a place: a cell of a grid, or a node of a network.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Found<P = Cell> {
    /// Every place, both ends included, or the corners for Theta*. Empty if there is no path.
    pub path: Vec<P>,
    pub cost: Option<f64>,
    pub expanded: usize,
    /// False with no path, and for a path to the closest place.
    pub reaches_goal: bool,
}

impl<P> Default for Found<P> {
    fn default() -> Self {
        Self { path: Vec::new(), cost: None, expanded: 0, reaches_goal: false }
    }
}
