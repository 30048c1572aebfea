//! A graph's nodes, and what a search knows of one.

pub(crate) type Node = u32;

/// What a search knows of a node at one moment. A root is its own parent.
#[derive(Clone, Copy)]
pub(crate) struct NodeLabel {
    pub node: Node,
    pub parent: Node,
    /// The cost from the root.
    pub g: f64,
    /// The heuristic, times the weight.
    pub h: f64,
    /// The key in the open list, which gives out the lowest first.
    pub order: f64,
    /// Whether the search from the goals found it, in a bidirectional search.
    #[cfg_attr(
        not(any(feature = "game", test)),
        expect(dead_code, reason = "only a recording shows it")
    )]
    pub is_backward: bool,
}

impl NodeLabel {
    /// A node of a forward search that is ordered by F = G + H.
    pub fn new(node: Node, parent: Node, g: f64, h: f64) -> Self {
        Self { node, parent, g, h, order: g + h, is_backward: false }
    }

    pub fn ordered(self, order: f64) -> Self {
        Self { order, ..self }
    }

    pub fn renamed(self, name: impl Fn(Node) -> Node) -> Self {
        Self { node: name(self.node), parent: name(self.parent), ..self }
    }
}
