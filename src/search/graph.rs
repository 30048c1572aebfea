//! What the general algorithms ask of a map, and what they have in common.

use std::ops::ControlFlow;

pub(crate) type Node = u32;

/// A map together with the goals of one query.
pub(super) trait Graph {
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
pub(super) trait Reversible: Graph {
    fn goals(&self) -> impl Iterator<Item = Node>;

    fn predecessors(&self, node: Node, edge: impl FnMut(Node, f64));

    /// Of the cost from the start to here, with the weight.
    fn estimate_back(&self, node: Node) -> f64;

    /// Whether every estimate is 0.
    fn is_blind(&self) -> bool;
}

/// A node as a search sees it at one moment. A root is its own parent.
#[derive(Clone, Copy)]
pub(super) struct Sighting {
    pub node: Node,
    pub parent: Node,
    pub g: f64,
    pub h: f64,
    pub order: f64,
    pub is_backward: bool,
}

impl Sighting {
    /// Forward, and ordered by F.
    pub fn new(node: Node, parent: Node, g: f64, h: f64) -> Self {
        Self { node, parent, g, h, order: g + h, is_backward: false }
    }

    pub fn ordered(self, order: f64) -> Self {
        Self { order, ..self }
    }

    fn renamed(self, name: impl Fn(Node) -> Node) -> Self {
        Self { node: name(self.node), parent: name(self.parent), ..self }
    }
}

/// Watches a search. Sightings come as closures, so that an observer who ignores them costs nothing.
pub(super) trait Observer {
    fn expand(&mut self, sighting: impl FnOnce() -> Sighting);

    fn open(&mut self, _sighting: impl FnOnce() -> Sighting) {}

    /// The last expansion dropped a node from memory.
    fn forget(&mut self, _node: Node) {}

    /// The next expansion begins a new round.
    fn restart(&mut self) {}
}

/// Counts expansions and nothing else.
#[derive(Default)]
pub(super) struct Counter(pub usize);

impl Observer for Counter {
    fn expand(&mut self, _sighting: impl FnOnce() -> Sighting) {
        self.0 += 1;
    }
}

/// Shows an observer the nodes of another graph, under the names that the function gives them.
pub(super) struct Renamed<'a, O, F>(pub &'a mut O, pub F);

impl<O: Observer, F: Fn(Node) -> Node> Observer for Renamed<'_, O, F> {
    fn expand(&mut self, sighting: impl FnOnce() -> Sighting) {
        self.0.expand(|| sighting().renamed(&self.1));
    }

    fn open(&mut self, sighting: impl FnOnce() -> Sighting) {
        self.0.open(|| sighting().renamed(&self.1));
    }
}

/// Breaks with the node where the path was found, or `None` if there is no path.
pub(super) type Progress = ControlFlow<Option<Node>>;

/// A search that has been started. It can pause between any two advances.
pub(super) trait Search: Sized {
    /// Expands at most one node.
    fn advance(&mut self, observer: &mut impl Observer) -> Progress;

    /// Appends the path's nodes, last first, given the node that `advance` broke with.
    fn trace(&self, end: Node, route: &mut Vec<Node>);

    /// Runs to the end and leaves the path in `route`, which is empty if there is none.
    fn finish(mut self, observer: &mut impl Observer, route: &mut Vec<Node>) {
        let end = loop {
            if let ControlFlow::Break(end) = self.advance(observer) {
                break end;
            }
        };
        route.clear();
        if let Some(end) = end {
            self.trace(end, route);
            route.reverse();
        }
    }
}
