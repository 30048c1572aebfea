//! Resumable calls without a pause, to keep the tests short.

use crate::{
    grid::{Cell, Grid},
    search::{
        Clusters, Network, NetworkSearcher, NextHopTables, Node, Options, Query, SearchError,
        Searcher, searcher::recording::Recording,
    },
    work::finish,
};

impl Searcher {
    pub(super) fn record_now(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        most_steps: usize,
    ) -> Result<Recording, SearchError> {
        finish(|budget| self.record(options, from, goals, most_steps, budget))
    }

    pub(super) fn dead_ends_now(&mut self, from: Cell, goals: &[Cell]) -> Vec<Cell> {
        finish(|budget| self.dead_ends(from, goals, budget))
    }

    pub(super) fn clusters_now(&mut self) -> Clusters {
        finish(|budget| self.clusters(budget))
    }

    pub(super) fn update_now(&mut self, grid: &Grid) {
        finish(|budget| self.update(grid, budget));
    }
}

impl NetworkSearcher {
    pub(super) fn record_now(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        most_steps: usize,
    ) -> Result<Recording<Node>, SearchError> {
        finish(|budget| self.record(network, query, options, most_steps, budget))
    }
}

impl NextHopTables {
    pub(super) fn new_now(network: &Network, query: &Query) -> Result<Self, SearchError> {
        finish(|budget| Self::new(network, query, budget))
    }
}
