//! Every cheapest path of a small graph, worked out beforehand: the next hop and the cost.

use super::shortest_path_tree::ShortestPathTree;
use crate::{
    search::{
        error::SearchError,
        graph::{
            adjacency::{Adjacency, EDGES_PER_STEP},
            network::{Network, Query},
            node::Node,
        },
    },
    work::Budget,
};

/// The most nodes that tables are made for. Their size grows with the square of the count.
const MOST_NODES: usize = 1024;
const NO_HOP: u16 = u16::MAX;

#[derive(Clone, Debug)]
pub(crate) struct NextHopTables {
    count: usize,
    /// Like `costs`, this has a row for each destination.
    hops: Vec<u16>,
    costs: Vec<f64>,
}

impl NextHopTables {
    /// Computes the tables of the network with the query's nodes and edges added. Fails for a large
    /// graph.
    pub async fn new(
        network: &Network,
        query: &Query,
        budget: &Budget,
    ) -> Result<Self, SearchError> {
        query.check(network)?;
        let count = query.node_count(network);
        if count > MOST_NODES {
            return Err(SearchError::TooLargeForTables { nodes: count, most: MOST_NODES });
        }
        let edges: Vec<_> = network.edges().chain(query.edges.iter().copied()).collect();
        // The hops to one node come from one tree, so that ties cannot lead round in a circle.
        let backward = Adjacency::new(count, &edges, budget).await.reversed(budget).await;
        let mut tree = ShortestPathTree::new(&backward);
        let (mut hops, mut costs) =
            (vec![NO_HOP; count * count], vec![f64::INFINITY; count * count]);
        for to in 0..count {
            tree.start(to as Node);
            tree.grow(usize::MAX);
            for from in 0..count {
                let Some((cost, hop)) = tree.get(from as Node) else { continue };
                costs[to * count + from] = cost;
                hops[to * count + from] = if from == to { NO_HOP } else { hop as u16 };
            }
            budget.spend(count + edges.len() / EDGES_PER_STEP).await;
        }
        Ok(Self { count, hops, costs })
    }

    /// The next node on the cheapest path. It is `None` at the destination, and if there is no
    /// path.
    pub fn next_hop(&self, from: Node, to: Node) -> Option<Node> {
        Some(self.hops[self.index(from, to)?]).filter(|&hop| hop != NO_HOP).map(Node::from)
    }

    pub fn cost(&self, from: Node, to: Node) -> Option<f64> {
        Some(self.costs[self.index(from, to)?]).filter(|cost| cost.is_finite())
    }

    /// The cheapest path with both its ends, or nothing if there is none.
    pub fn path(&self, from: Node, to: Node) -> Vec<Node> {
        let first = self.cost(from, to).map(|_| from);
        std::iter::successors(first, |&node| self.next_hop(node, to)).collect()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.hops[..]) + size_of_val(&self.costs[..])
    }

    fn index(&self, from: Node, to: Node) -> Option<usize> {
        ((from.max(to) as usize) < self.count).then(|| to as usize * self.count + from as usize)
    }
}
