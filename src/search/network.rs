//! A directed graph whose nodes have places, and one query on it.

use std::sync::OnceLock;

use glam::DVec2;

use super::{
    adjacency::Adjacency,
    dead_ends::{BlockTree, DeadEnds},
    graph::Node,
};

#[derive(Clone, Debug)]
pub(crate) struct Network {
    places: Vec<DVec2>,
    forward: Adjacency,
    /// Made by the first search that goes backward.
    backward: OnceLock<Adjacency>,
    /// Made by the first search that skips dead ends.
    blocks: OnceLock<BlockTree>,
    /// See [`lowest_rate`].
    rate: f64,
}

/// It may add nodes and edges, which joins a start and goals without a copy of the network.
#[derive(Clone, Debug, Default)]
pub(crate) struct Query {
    pub start: Node,
    pub goals: Vec<Node>,
    /// Of the added nodes, which are numbered on from the network's.
    pub places: Vec<DVec2>,
    pub edges: Vec<(Node, Node, f64)>,
    /// Given by hand for every node, in place of the straight-line distance.
    pub estimates: Option<Vec<f64>>,
}

impl Network {
    /// Each edge goes one way, joins two of the places, and has a finite cost from 0 up.
    pub fn new(places: Vec<DVec2>, edges: impl IntoIterator<Item = (Node, Node, f64)>) -> Self {
        let edges: Vec<_> = edges.into_iter().collect();
        Self {
            forward: Adjacency::new(places.len(), &edges),
            backward: OnceLock::new(),
            blocks: OnceLock::new(),
            rate: lowest_rate(&edges, |node| places[node as usize]),
            places,
        }
    }

    pub fn places(&self) -> &[DVec2] {
        &self.places
    }

    /// Each edge's far end and cost.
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

    pub(super) fn edges(&self) -> impl Iterator<Item = (Node, Node, f64)> {
        self.forward.all()
    }

    pub(super) fn edges_into(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        self.backward.get_or_init(|| self.forward.reversed()).of(node)
    }

    /// A path may leave the network and come back wherever the query's edges touch it.
    pub(super) fn dead_ends(&self, query: &Query, goals: &[Node]) -> DeadEnds<'_> {
        let count = self.places.len();
        let neighbours = |node| self.edges_from(node).chain(self.edges_into(node)).map(|way| way.0);
        let blocks = self.blocks.get_or_init(|| BlockTree::new(count, neighbours));
        blocks.dead_ends(query.ends(goals).filter(|&node| (node as usize) < count))
    }

    /// The factor that keeps straight-line distances admissible for this query.
    pub(super) fn rate(&self, query: &Query) -> f64 {
        self.rate.min(lowest_rate(&query.edges, |node| query.place(self, node)))
    }
}

impl Query {
    /// Of a node of the network or an added one.
    #[inline]
    pub fn place(&self, network: &Network, node: Node) -> DVec2 {
        let own = network.places();
        own.get(node as usize).copied().unwrap_or_else(|| self.places[node as usize - own.len()])
    }

    pub(super) fn node_count(&self, network: &Network) -> usize {
        network.places().len() + self.places.len()
    }

    /// Its start, these goals, and the ends of its edges.
    fn ends(&self, goals: &[Node]) -> impl Iterator<Item = Node> {
        let ends = self.edges.iter().flat_map(|&(from, to, _)| [from, to]);
        goals.iter().copied().chain([self.start]).chain(ends)
    }

    pub(super) fn check(&self, network: &Network) -> Result<(), String> {
        let count = self.node_count(network);
        let estimates = self.estimates.iter().flatten();
        let mut numbers = self.edges.iter().map(|(.., cost)| cost).chain(estimates);
        if let Some(node) = self.ends(&self.goals).find(|&node| node as usize >= count) {
            Err(format!("there is no node {node} in a graph of {count}"))
        } else if let Some(number) = numbers.find(|number| !(0.0..f64::MAX).contains(number)) {
            Err(format!("a cost or an estimate must be a number from 0 up, not {number}"))
        } else if let Some(given) = self.estimates.as_ref().filter(|given| given.len() != count) {
            Err(format!("there are {} estimates for {count} nodes", given.len()))
        } else {
            Ok(())
        }
    }
}

/// The least that any edge costs for each unit of its length, or 1 if none is cheaper than that.
fn lowest_rate(edges: &[(Node, Node, f64)], place: impl Fn(Node) -> DVec2) -> f64 {
    edges.iter().map(|&(from, to, cost)| cost / place(from).distance(place(to))).fold(1.0, f64::min)
}
