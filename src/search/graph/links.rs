//! Short lists of extra edges, such as portals.

use super::node::Node;

/// A directed edge, such as one direction of a portal.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct DirectedEdge {
    pub from: Node,
    pub to: Node,
    pub cost: f64,
}

impl DirectedEdge {
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}

/// Links sorted by the node that they leave.
#[derive(Default)]
pub(crate) struct Links(Vec<DirectedEdge>);

impl Links {
    pub fn new(links: impl Iterator<Item = DirectedEdge>) -> Self {
        let mut sorted = Self::default();
        sorted.refill(links);
        sorted
    }

    pub fn refill(&mut self, links: impl Iterator<Item = DirectedEdge>) {
        self.0.clear();
        self.0.extend(links);
        self.0.sort_by_key(|link| link.from);
    }

    pub fn all(&self) -> &[DirectedEdge] {
        &self.0
    }

    pub fn leaving(&self, node: Node) -> impl Iterator<Item = &DirectedEdge> {
        let first = self.0.partition_point(|link| link.from < node);
        self.0[first..].iter().take_while(move |link| link.from == node)
    }
}
