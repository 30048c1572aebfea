//! The cheapest paths from one node to all others, from which other tables are made.

use crate::search::{
    graph::{
        adjacency::Adjacency,
        node::{Node, NodeLabel},
    },
    queues::frontier::Frontier,
};

pub(crate) struct ShortestPathTree<'a> {
    edges: &'a Adjacency,
    frontier: Frontier,
}

impl<'a> ShortestPathTree<'a> {
    pub fn new(edges: &'a Adjacency) -> Self {
        Self { edges, frontier: Frontier::default() }
    }

    /// Forgets the last tree and begins one at `root`.
    pub fn start(&mut self, root: Node) {
        self.frontier.reset(self.edges.node_count());
        self.frontier.push(NodeLabel::new(root, root, 0.0, 0.0));
    }

    /// Adds at most `most` nodes in the order of their cost, and says whether the tree is complete.
    pub fn grow(&mut self, most: usize) -> bool {
        let Self { edges, frontier } = self;
        for _ in 0..most {
            let Some(node) = frontier.pop() else { return true };
            let (g, _) = frontier.cost_and_parent(node);
            for (next, cost) in edges.of(node) {
                if frontier.improves(next, g + cost) {
                    frontier.push(NodeLabel::new(next, node, g + cost, 0.0));
                }
            }
        }
        false
    }

    /// A node's cost from the root and its parent, or `None` if the tree does not reach it.
    pub fn get(&self, node: Node) -> Option<(f64, Node)> {
        self.frontier.is_seen(node).then(|| self.frontier.cost_and_parent(node))
    }
}
