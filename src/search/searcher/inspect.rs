//! What the lab shows of a search beside its path: its steps, the clusters and the dead ends.

use super::{
    grid::Searcher,
    network::NetworkSearcher,
    recording::{Recorder, Recording},
};
use crate::{
    grid::Cell,
    search::{
        error::SearchError,
        graph::{
            network::{Network, Query},
            node::Node,
        },
        options::Options,
        prepared::hierarchy::Clusters,
    },
    work::Budget,
};

impl Searcher {
    /// Runs the same search as [`Self::search_resumable`], and records its first `most_steps` steps.
    pub async fn record(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        most_steps: usize,
        budget: &Budget,
    ) -> Result<Recording, SearchError> {
        let (width, height) = (self.board.grid.width(), self.board.grid.height());
        // With a turn penalty the nodes run through the cells several times, once for each heading.
        let cell = |node: Node| Cell::new(node as i32 % width, node as i32 / width % height);
        let mut recorder = Recorder::new(cell, most_steps);
        let found = self.answer(options, from, goals, &mut recorder, budget).await?;
        Ok(recorder.finish(found))
    }

    /// The clusters of hierarchical search. They are built now if no search has needed them yet.
    pub async fn clusters(&mut self, budget: &Budget) -> Clusters {
        self.prepared.hierarchy(&self.board, budget).await.clusters(budget).await
    }

    /// The reachable cells that `skip_dead_ends` stays out of. Empty if no goal can be reached.
    pub async fn dead_ends(&mut self, from: Cell, goals: &[Cell], budget: &Budget) -> Vec<Cell> {
        if self.set_ends(from, goals, false).is_err() || self.goals.is_empty() {
            return Vec::new();
        }
        let Self { board, prepared, goals, .. } = self;
        let blocks = prepared.blocks(board, budget).await;
        let dead_ends = blocks.dead_ends(goals.iter().copied().chain([board.node(from)]));
        let nodes = dead_ends.list(budget).await;
        let in_reach = nodes.into_iter().filter(|&node| prepared.components.reaches(node));
        in_reach.map(|node| board.cell(node)).collect()
    }
}

impl NetworkSearcher {
    /// Runs the same search as [`Self::search_resumable`], and records its first `most_steps` steps.
    pub async fn record(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        most_steps: usize,
        budget: &Budget,
    ) -> Result<Recording<Node>, SearchError> {
        let mut recorder = Recorder::new(|node| node, most_steps);
        let found = self.answer(network, query, options, &mut recorder, budget).await?;
        Ok(recorder.finish(found))
    }

    /// The nodes that `skip_dead_ends` stays out of. Empty if the query does not fit the network.
    pub async fn dead_ends(network: &Network, query: &Query, budget: &Budget) -> Vec<Node> {
        if query.check(network).is_err() {
            return Vec::new();
        }
        network.dead_ends(query, &query.goals, budget).await.list(budget).await
    }
}
