//! What the algorithms ask of a map.

use super::node::Node;

/// A map together with the goals of one query.
pub(crate) trait Graph {
    fn node_count(&self) -> usize;

    /// Gives each edge's far end and cost. `parent` is where the search came from, or the node
    /// itself at the start.
    fn successors(&self, node: Node, parent: Node, edge: impl FnMut(Node, f64));

    /// Of the cost from here to a goal, with the weight.
    fn estimate(&self, node: Node) -> f64;

    fn is_goal(&self, node: Node) -> bool;

    /// Whether A* goes back to a closed node that it finds a cheaper way to.
    fn reopens(&self) -> bool {
        true
    }
}

/// A graph that can also be searched from its goals.
pub(crate) trait Reversible: Graph {
    fn goals(&self) -> impl Iterator<Item = Node>;

    fn predecessors(&self, node: Node, edge: impl FnMut(Node, f64));

    /// Of the cost from the start to here, with the weight.
    fn estimate_back(&self, node: Node) -> f64;

    /// Whether every estimate is 0.
    fn is_blind(&self) -> bool;
}
