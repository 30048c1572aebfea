//! Searches that are given the whole map. `docs/search.md` lists their promises.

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
mod graph;
mod greedy;
mod ida;
mod jps;
mod jumps;
mod labels;
mod legs;
mod lines;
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
pub(crate) use options::{Algorithm, Diagonals, Heuristic, Options};
pub(crate) use recording::{Recording, Step, Visit};
pub(crate) use searcher::{Found, Searcher};
pub(crate) use tour::Tour;
