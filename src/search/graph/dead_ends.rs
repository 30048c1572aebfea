//! Dead ends: the parts of a graph that a path could only enter and leave through the same node.

use super::{
    node::Node,
    traits::{Graph, Reversible},
};
use crate::work::Budget;

const UNSEEN: u32 = u32::MAX;

/// The block-cut tree of a graph whose edges are taken both ways. A block is a part that stays
/// connected when any one node is removed. A path without a loop stays in the blocks between its
/// ends.
///
/// The n-th node that a depth-first search finds is vertex 2n + 1 of the tree, and a block that
/// begins with that node is vertex 2n. So a parent has a lower number than its children.
#[derive(Clone, Debug)]
pub(crate) struct BlockCutTree {
    /// The vertex of each node.
    vertices: Vec<u32>,
    /// The parent of each vertex. A root is its own parent.
    parents: Vec<u32>,
    /// The root of each connected component, sorted.
    roots: Vec<u32>,
}

impl BlockCutTree {
    /// `neighbours` gives the far end of each edge that leaves or enters a node.
    pub async fn new<I: Iterator<Item = Node>>(
        count: usize,
        neighbours: impl Fn(Node) -> I,
        budget: &Budget,
    ) -> Self {
        let mut ranks = vec![UNSEEN; count];
        // For each node in the order found: the rank of the node that it was found from, and the
        // lowest rank that its subtree has an edge to.
        let mut found: Vec<(u32, u32)> = Vec::with_capacity(count);
        let mut pending = Vec::new();
        for seed in 0..count as Node {
            pending.push((seed, found.len() as u32));
            while let Some((node, finder)) = pending.pop() {
                if ranks[node as usize] != UNSEEN {
                    continue;
                }
                let (rank, mut earliest) = (found.len() as u32, finder);
                ranks[node as usize] = rank;
                for next in neighbours(node) {
                    match ranks[next as usize] {
                        UNSEEN => pending.push((next, rank)),
                        seen => earliest = earliest.min(seen),
                    }
                }
                found.push((finder, earliest));
                budget.spend(1).await;
            }
        }
        for rank in (0..count).rev() {
            let (finder, earliest) = found[rank];
            found[finder as usize].1 = found[finder as usize].1.min(earliest);
        }
        let (mut parents, mut roots) = (Vec::with_capacity(2 * count), Vec::new());
        for (rank, (finder, earliest)) in (0..).zip(found) {
            let above = 2 * finder + 1;
            let block = if finder == rank {
                roots.push(above);
                above
            } else if earliest >= finder {
                2 * rank
            } else {
                parents[above as usize]
            };
            parents.extend([above, block]);
            budget.spend(1).await;
        }
        Self { vertices: ranks.into_iter().map(|rank| 2 * rank + 1).collect(), parents, roots }
    }

    /// Finds the nodes that no path between any two of `ends` needs.
    pub fn dead_ends(&self, ends: impl Iterator<Item = Node>) -> DeadEnds<'_> {
        let mut dead_ends = DeadEnds { tree: self, kept: vec![0; self.parents.len().div_ceil(64)] };
        let mut ends: Vec<u32> = ends.map(|node| self.vertices[node as usize]).collect();
        ends.sort_unstable();
        let part = |&vertex: &u32| self.roots.partition_point(|&root| root <= vertex);
        for ends in ends.chunk_by(|a, b| part(a) == part(b)) {
            let mut top = ends[0];
            dead_ends.keep(top);
            for mut vertex in ends.iter().copied() {
                while !dead_ends.keeps(vertex) {
                    if vertex > top {
                        dead_ends.keep(vertex);
                        vertex = self.parents[vertex as usize];
                    } else {
                        top = self.parents[top as usize];
                        dead_ends.keep(top);
                    }
                }
            }
            // The node that a block hangs from is part of it.
            if top.is_multiple_of(2) {
                dead_ends.keep(self.parents[top as usize]);
            }
        }
        dead_ends
    }
}

/// The dead ends of one query.
pub(crate) struct DeadEnds<'a> {
    tree: &'a BlockCutTree,
    /// A bit for each vertex, set if it lies between the query's ends.
    kept: Vec<u64>,
}

impl DeadEnds<'_> {
    /// Whether `node` is in a dead end. A node that a query has added to the graph never is.
    #[inline]
    pub fn contains(&self, node: Node) -> bool {
        self.tree.vertices.get(node as usize).is_some_and(|&vertex| {
            !self.keeps(vertex) && !self.keeps(self.tree.parents[vertex as usize])
        })
    }

    #[cfg(any(feature = "game", test))]
    pub async fn list(&self, budget: &Budget) -> Vec<Node> {
        let mut nodes = Vec::new();
        for node in 0..self.tree.vertices.len() as Node {
            if self.contains(node) {
                nodes.push(node);
            }
            budget.spend(1).await;
        }
        nodes
    }

    fn keeps(&self, vertex: u32) -> bool {
        self.kept[vertex as usize / 64] >> (vertex % 64) & 1 != 0
    }

    fn keep(&mut self, vertex: u32) {
        self.kept[vertex as usize / 64] |= 1 << (vertex % 64);
    }
}

/// A graph without the nodes for which the function returns true.
pub(crate) struct Skipping<'a, G, F>(pub &'a G, pub F);

impl<G, F: Fn(Node) -> bool> Skipping<'_, G, F> {
    fn filtered(&self, mut edge: impl FnMut(Node, f64)) -> impl FnMut(Node, f64) {
        move |node, cost| {
            if !self.1(node) {
                edge(node, cost);
            }
        }
    }
}

impl<G: Graph, F: Fn(Node) -> bool> Graph for Skipping<'_, G, F> {
    fn node_count(&self) -> usize {
        self.0.node_count()
    }

    fn successors(&self, node: Node, parent: Node, edge: impl FnMut(Node, f64)) {
        self.0.successors(node, parent, self.filtered(edge));
    }

    fn estimate(&self, node: Node) -> f64 {
        self.0.estimate(node)
    }

    fn is_goal(&self, node: Node) -> bool {
        self.0.is_goal(node)
    }
}

impl<G: Reversible, F: Fn(Node) -> bool> Reversible for Skipping<'_, G, F> {
    fn goals(&self) -> impl Iterator<Item = Node> {
        self.0.goals()
    }

    fn predecessors(&self, node: Node, edge: impl FnMut(Node, f64)) {
        self.0.predecessors(node, self.filtered(edge));
    }

    fn estimate_back(&self, node: Node) -> f64 {
        self.0.estimate_back(node)
    }

    fn is_blind(&self) -> bool {
        self.0.is_blind()
    }
}
