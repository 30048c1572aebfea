//! Searches that are given the whole map. `docs/search.md` lists their promises.
//!
//! The layers, from the bottom up:
//!
//! - `graph`: grids and networks as graphs, and the heuristics on them.
//! - `queues`: open lists, and the best path known to each node.
//! - `algorithm_table`, `error`, `options`: what is true of each algorithm, and what can be asked.
//! - `prepared`: tables that are computed once for a map and serve many queries.
//! - `algorithms`: the searches themselves, one to a file or folder.
//! - The ways in. `searcher` answers a query with any algorithm, `sliced` has the searches that a
//!   crowd shares, and `fewest_moves` counts moves under a level's rules.

mod algorithm_table;
mod algorithms;
pub mod bench;
mod error;
mod fewest_moves;
mod graph;
mod options;
mod prepared;
mod queues;
mod searcher;
mod sliced;
#[cfg(test)]
mod tests;

#[cfg(feature = "game")]
pub(crate) use self::searcher::recording::{Recording, Visit};
pub(crate) use self::{
    algorithm_table::Algorithm,
    error::{End, SearchError},
    fewest_moves::{flood::Flood, tour::Tour},
    graph::{
        diagonals::Diagonals,
        heuristic::Heuristic,
        network::{Network, Query},
        node::Node,
    },
    options::Options,
    searcher::{found::Found, grid::Searcher, network::NetworkSearcher},
    sliced::{cost_map::CostMap, flow_field::FlowField, search::SlicedSearch},
};
#[cfg(any(feature = "game", test))]
pub(crate) use self::{
    prepared::{hierarchy::Clusters, next_hop_tables::NextHopTables},
    searcher::recording::RecordedStep,
};
