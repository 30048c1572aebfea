//! A network is a directed graph whose nodes have positions. A query asks for one path on it.

use std::sync::OnceLock;

use glam::DVec2;

use super::{
    adjacency::{Adjacency, EDGES_PER_BATCH, EDGES_PER_STEP},
    dead_ends::{BlockCutTree, DeadEnds},
    node::Node,
};
use crate::work::{Budget, finish};

#[derive(Clone, Debug)]
pub(crate) struct Network {
    places: Vec<DVec2>,
    forward: Adjacency,
    /// The reversed edges, built by the first search that needs them.
    backward: OnceLock<Adjacency>,
    /// The block-cut tree, built by the first search that skips dead ends.
    blocks: OnceLock<BlockCutTree>,
    /// The [`lowest_rate`] of the edges.
    rate: f64,
}

/// A start and goals. A query may add nodes and edges, so that its ends can be joined to the
/// network without copying it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Query {
    pub start: Node,
    pub goals: Vec<Node>,
    /// The positions of the added nodes, which are numbered after the network's.
    pub places: Vec<DVec2>,
    pub edges: Vec<(Node, Node, f64)>,
    /// A heuristic for every node, to be used in place of the straight-line distance.
    pub estimates: Option<Vec<f64>>,
}

/// Why a query does not fit its network.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum QueryError {
    #[error("there is no node {node} in a graph of {count}")]
    NoSuchNode { node: Node, count: usize },
    #[error("a cost or an estimate must be a number from 0 up, not {0}")]
    BadNumber(f64),
    #[error("there are {given} estimates for {count} nodes")]
    EstimateCount { given: usize, count: usize },
}

impl Network {
    /// Each edge is `(from, to, cost)` and goes one way. It must join two of the places, and its
    /// cost must be finite and not negative.
    pub async fn new_resumable(
        places: Vec<DVec2>,
        edges: &[(Node, Node, f64)],
        budget: &Budget,
    ) -> Self {
        let mut rate = 1.0_f64;
        for batch in edges.chunks(EDGES_PER_BATCH) {
            rate = rate.min(lowest_rate(batch, |node| places[node as usize]));
            budget.spend(batch.len() / EDGES_PER_STEP).await;
        }
        let forward = Adjacency::new(places.len(), edges, budget).await;
        Self { places, forward, backward: OnceLock::new(), blocks: OnceLock::new(), rate }
    }

    /// [`Self::new_resumable`] without a pause.
    pub fn new(places: Vec<DVec2>, edges: impl IntoIterator<Item = (Node, Node, f64)>) -> Self {
        let edges: Vec<_> = edges.into_iter().collect();
        finish(|budget| Self::new_resumable(places, &edges, budget))
    }

    pub fn places(&self) -> &[DVec2] {
        &self.places
    }

    /// Each outgoing edge's far end and cost.
    #[inline]
    pub fn edges_from(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        self.forward.of(node)
    }

    /// An edge that goes both ways counts twice.
    pub fn edge_count(&self) -> usize {
        self.forward.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.places[..]) + self.forward.bytes()
    }

    #[cfg(any(feature = "game", test))]
    pub(in crate::search) fn edges(&self) -> impl Iterator<Item = (Node, Node, f64)> {
        self.forward.all()
    }

    pub(in crate::search) async fn prepare_backward(&self, budget: &Budget) {
        if self.backward.get().is_none() {
            let backward = Box::pin(self.forward.reversed(budget)).await;
            self.backward.get_or_init(|| backward);
        }
    }

    /// Each incoming edge's near end and cost. [`Self::prepare_backward`] must have run.
    pub(in crate::search) fn edges_into(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        self.backward.get().expect("the reversed edges have been prepared").of(node)
    }

    /// The dead ends of a query. Every node that the query's own edges touch counts as an end,
    /// because a path may leave the network there and come back elsewhere.
    pub(in crate::search) async fn dead_ends(
        &self,
        query: &Query,
        goals: &[Node],
        budget: &Budget,
    ) -> DeadEnds<'_> {
        let count = self.places.len();
        let blocks = if let Some(blocks) = self.blocks.get() {
            blocks
        } else {
            self.prepare_backward(budget).await;
            let neighbours = |node| self.linked_with(node);
            let blocks = Box::pin(BlockCutTree::new(count, neighbours, budget)).await;
            self.blocks.get_or_init(|| blocks)
        };
        blocks.dead_ends(query.ends(goals).filter(|&node| (node as usize) < count))
    }

    fn linked_with(&self, node: Node) -> impl Iterator<Item = Node> {
        self.edges_from(node).chain(self.edges_into(node)).map(|(other, _)| other)
    }

    /// The factor that keeps straight-line distances admissible for this query.
    pub(in crate::search) fn rate(&self, query: &Query) -> f64 {
        self.rate.min(lowest_rate(&query.edges, |node| query.place(self, node)))
    }
}

impl Query {
    /// The position of a node, be it the network's or an added one.
    #[inline]
    pub fn place(&self, network: &Network, node: Node) -> DVec2 {
        let own = network.places();
        own.get(node as usize).copied().unwrap_or_else(|| self.places[node as usize - own.len()])
    }

    pub(in crate::search) fn node_count(&self, network: &Network) -> usize {
        network.places().len() + self.places.len()
    }

    /// The start, `goals`, and both ends of each added edge.
    fn ends(&self, goals: &[Node]) -> impl Iterator<Item = Node> {
        let ends = self.edges.iter().flat_map(|&(from, to, _)| [from, to]);
        goals.iter().copied().chain([self.start]).chain(ends)
    }

    pub(in crate::search) fn check(&self, network: &Network) -> Result<(), QueryError> {
        let count = self.node_count(network);
        let estimates = self.estimates.iter().flatten();
        let mut numbers = self.edges.iter().map(|(.., cost)| cost).chain(estimates);
        if let Some(node) = self.ends(&self.goals).find(|&node| node as usize >= count) {
            Err(QueryError::NoSuchNode { node, count })
        } else if let Some(&number) = numbers.find(|number| !(0.0..f64::MAX).contains(number)) {
            Err(QueryError::BadNumber(number))
        } else if let Some(given) = self.estimates.as_ref().filter(|given| given.len() != count) {
            Err(QueryError::EstimateCount { given: given.len(), count })
        } else {
            Ok(())
        }
    }
}

/// The least that any edge costs for each unit of its length, or 1 if none is cheaper than that.
fn lowest_rate(edges: &[(Node, Node, f64)], place: impl Fn(Node) -> DVec2) -> f64 {
    edges.iter().map(|&(from, to, cost)| cost / place(from).distance(place(to))).fold(1.0, f64::min)
}
