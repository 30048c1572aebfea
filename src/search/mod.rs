//! Searches that are given the whole map. `docs/search.md` lists their promises.

mod adjacency;
mod astar;
pub mod bench;
mod bidirectional;
mod board;
mod breadth_first;
mod buckets;
mod calendar;
mod components;
mod depth_first;
mod estimate;
mod flood;
mod frontier;
mod general;
mod graph;
mod greedy;
mod ida;
mod joined;
mod jps;
mod jumps;
mod labels;
mod legs;
mod lines;
mod network;
mod network_searcher;
mod options;
mod recording;
mod searcher;
mod sight;
mod span;
mod stops;
#[cfg(test)]
mod tests;
mod theta;
mod tour;
mod uniform;
mod units;
mod walk;

pub(crate) use flood::Flood;
pub(crate) use graph::Node;
pub(crate) use network::{Network, Query};
pub(crate) use network_searcher::NetworkSearcher;
pub(crate) use options::{Algorithm, Diagonals, Heuristic, Options};
pub(crate) use recording::{Found, Recording, Step, Visit};
pub(crate) use searcher::Searcher;
pub(crate) use tour::Tour;
