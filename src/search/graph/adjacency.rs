//! Adjacency lists, packed into one array in the order of the nodes that the edges leave.

use std::ops::Range;

use super::node::Node;
use crate::work::Budget;

/// How many edges a pass over them handles between two chances to pause.
pub(crate) const EDGES_PER_BATCH: usize = 4096;
/// How many edges such a pass handles for one step of a budget.
pub(crate) const EDGES_PER_STEP: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Adjacency {
    /// Where each node's edges begin, and where the last one's end.
    starts: Vec<u32>,
    ends: Vec<Node>,
    costs: Vec<f64>,
}

impl Adjacency {
    /// Each edge is `(from, to, cost)`. A node's edges keep the order that they are given in.
    pub async fn new(node_count: usize, edges: &[(Node, Node, f64)], budget: &Budget) -> Self {
        let mut starts = vec![0; node_count + 1];
        for batch in edges.chunks(EDGES_PER_BATCH) {
            for &(from, ..) in batch {
                starts[from as usize] += 1;
            }
            budget.spend(batch.len() / EDGES_PER_STEP).await;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let (mut ends, mut costs) = (vec![0; edges.len()], vec![0.0; edges.len()]);
        for batch in edges.rchunks(EDGES_PER_BATCH) {
            for &(from, to, cost) in batch.iter().rev() {
                let slot = &mut starts[from as usize];
                *slot -= 1;
                (ends[*slot as usize], costs[*slot as usize]) = (to, cost);
            }
            budget.spend(batch.len() / EDGES_PER_STEP).await;
        }
        Self { starts, ends, costs }
    }

    pub fn node_count(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn of(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        let range = self.numbers(node);
        self.ends[range.clone()].iter().copied().zip(self.costs[range].iter().copied())
    }

    /// The indices of a node's edges in the array.
    #[inline]
    pub fn numbers(&self, node: Node) -> Range<usize> {
        self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize
    }

    #[cfg(any(feature = "game", test))]
    pub fn all(&self) -> impl Iterator<Item = (Node, Node, f64)> {
        (0..self.node_count() as Node)
            .flat_map(|from| self.of(from).map(move |(to, cost)| (from, to, cost)))
    }

    pub async fn reversed(&self, budget: &Budget) -> Self {
        let mut edges = Vec::with_capacity(self.len());
        for from in 0..self.node_count() as Node {
            edges.extend(self.of(from).map(|(to, cost)| (to, from, cost)));
            budget.spend(1 + self.numbers(from).len() / EDGES_PER_STEP).await;
        }
        Self::new(self.node_count(), &edges, budget).await
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.starts[..]) + size_of_val(&self.ends[..]) + size_of_val(&self.costs[..])
    }
}
