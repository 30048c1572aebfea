//! Grids and networks as the graphs that the algorithms search, and the heuristics on them.

pub(super) mod adjacency;
pub(super) mod board;
pub(super) mod dead_ends;
pub(super) mod diagonals;
pub(super) mod distance;
pub(super) mod estimator;
pub(super) mod grid_graph;
pub(super) mod heading;
pub(super) mod heuristic;
pub(super) mod integer_costs;
pub(super) mod line_of_sight;
pub(super) mod links;
pub(super) mod network;
pub(super) mod network_graph;
pub(super) mod node;
pub(super) mod segments;
pub(super) mod traits;
