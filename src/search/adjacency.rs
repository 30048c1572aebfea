//! Edges packed in one list, in the order of the nodes that they leave.

use std::ops::Range;

use super::{
    astar::AStar,
    frontier::Frontier,
    graph::{Counter, Graph, Node, Search},
};

#[derive(Clone, Debug)]
pub(super) struct Adjacency {
    /// Where each node's edges begin, and where the last one's end.
    starts: Vec<u32>,
    ends: Vec<Node>,
    costs: Vec<f64>,
}

impl Adjacency {
    /// A node's edges keep their order.
    pub fn new(node_count: usize, edges: &[(Node, Node, f64)]) -> Self {
        let mut starts = vec![0; node_count + 1];
        for &(from, ..) in edges {
            starts[from as usize] += 1;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let (mut ends, mut costs) = (vec![0; edges.len()], vec![0.0; edges.len()]);
        for &(from, to, cost) in edges.iter().rev() {
            let slot = &mut starts[from as usize];
            *slot -= 1;
            (ends[*slot as usize], costs[*slot as usize]) = (to, cost);
        }
        Self { starts, ends, costs }
    }

    #[inline]
    pub fn of(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        let range = self.numbers(node);
        self.ends[range.clone()].iter().copied().zip(self.costs[range].iter().copied())
    }

    /// The places of a node's edges in the list.
    #[inline]
    pub fn numbers(&self, node: Node) -> Range<usize> {
        self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize
    }

    pub fn all(&self) -> impl Iterator<Item = (Node, Node, f64)> {
        (0..self.node_count() as Node)
            .flat_map(|from| self.of(from).map(move |(to, cost)| (from, to, cost)))
    }

    pub fn reversed(&self) -> Self {
        let edges: Vec<_> = self.all().map(|(from, to, cost)| (to, from, cost)).collect();
        Self::new(self.node_count(), &edges)
    }

    /// Leaves in `frontier` the cheapest way to every node in reach.
    pub fn flood(&self, from: Node, frontier: &mut Frontier) {
        AStar::start(self, frontier, from).finish(&mut Counter::default(), &mut Vec::new());
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.starts[..]) + size_of_val(&self.ends[..]) + size_of_val(&self.costs[..])
    }
}

/// It has no goal and no estimate.
impl Graph for Adjacency {
    fn node_count(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        self.of(node).for_each(|(next, cost)| edge(next, cost));
    }

    fn estimate(&self, _node: Node) -> f64 {
        0.0
    }

    fn is_goal(&self, _node: Node) -> bool {
        false
    }
}
