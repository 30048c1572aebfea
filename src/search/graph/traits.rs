//! What the algorithms ask of a map.

use super::node::Node;

/// A map together with the goals of one query.
pub(crate) trait Graph {
    fn node_count(&self) -> usize;

    /// Calls `edge` with each outgoing edge's far end and cost. `parent` is the node that the
    /// search came from, or `node` itself at the start.
    fn successors(&self, node: Node, parent: Node, edge: impl FnMut(Node, f64));

    /// The heuristic: an estimate of the cost from `node` to a goal, times the weight.
    fn estimate(&self, node: Node) -> f64;

    fn is_goal(&self, node: Node) -> bool;

    /// Whether A* reopens a closed node when it finds a cheaper path to it.
    fn reopens(&self) -> bool {
        true
    }
}

/// A graph that can also be searched from its goals.
pub(crate) trait Reversible: Graph {
    fn goals(&self) -> impl Iterator<Item = Node>;

    fn predecessors(&self, node: Node, edge: impl FnMut(Node, f64));

    /// The backward heuristic: an estimate of the cost from the start to `node`, times the weight.
    fn estimate_back(&self, node: Node) -> f64;

    /// Whether every estimate is 0.
    fn is_blind(&self) -> bool;
}
