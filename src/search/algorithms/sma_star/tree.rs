//! The tree of paths that SMA* holds in memory.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, HashMap},
};

use crate::{
    search::{graph::node::Node, queues::frontier::IMPROVEMENT},
    work::Budget,
};

pub(crate) type TreeSlot = usize;

/// A node of the tree, and so the tip of one path. Several paths may end in the same node of the
/// graph.
pub(crate) struct TreeNode {
    pub node: Node,
    /// Its parent, and its index among the parent's branches.
    pub origin: Option<(TreeSlot, usize)>,
    pub g: f64,
    /// The number of nodes in the path.
    pub depth: usize,
    /// A lower bound on the cost of a path to a goal through a branch that is not held.
    pub f: f64,
    /// That bound for each branch, once the node is expanded. It is infinite for a branch that is
    /// held or leads nowhere.
    pub branches: Vec<f64>,
    pub children: usize,
}

/// A sort key that puts the lowest F first, and among equals the deepest node.
type Rank = (u64, Reverse<usize>, TreeSlot);

#[derive(Default)]
pub(crate) struct SearchTree {
    tips: Vec<TreeNode>,
    free: Vec<TreeSlot>,
    by_node: HashMap<Node, Vec<TreeSlot>>,
    open: BTreeSet<Rank>,
    leaves: BTreeSet<Rank>,
}

impl SearchTree {
    pub fn len(&self) -> usize {
        self.tips.len() - self.free.len()
    }

    pub fn tip(&self, slot: TreeSlot) -> &TreeNode {
        &self.tips[slot]
    }

    pub fn best(&self) -> Option<TreeSlot> {
        self.open.first().map(|&(.., slot)| slot)
    }

    pub fn worst_leaf(&self, spared: TreeSlot) -> Option<TreeSlot> {
        self.leaves.iter().rev().map(|&(.., slot)| slot).find(|&slot| slot != spared)
    }

    pub fn holds(&self, node: Node) -> bool {
        self.by_node.contains_key(&node)
    }

    /// Frees the tree a piece at a time. Dropping a large one at once would be a long stall.
    pub async fn dismantle(self, budget: &Budget) {
        let Self { tips, by_node, .. } = self;
        for _ in tips {
            budget.spend(1).await;
        }
        for _ in by_node {
            budget.spend(1).await;
        }
    }

    /// The paths to a node that cost no more than `g` and have no more than `depth` nodes.
    pub fn as_good(&self, node: Node, g: f64, depth: usize) -> impl Iterator<Item = TreeSlot> {
        self.by_node.get(&node).into_iter().flatten().copied().filter(move |&slot| {
            self.tips[slot].g * IMPROVEMENT <= g && self.tips[slot].depth <= depth
        })
    }

    /// The graph's nodes from a tip back to the start.
    pub fn ancestry(&self, slot: TreeSlot) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(slot), |&slot| Some(self.tips[slot].origin?.0))
            .map(|slot| self.tips[slot].node)
    }

    pub fn add(&mut self, tip: TreeNode) {
        if let Some((parent, _)) = tip.origin {
            self.change(parent, |parent| parent.children += 1);
        }
        let slot = self.free.pop().unwrap_or(self.tips.len());
        self.by_node.entry(tip.node).or_default().push(slot);
        if slot == self.tips.len() {
            self.tips.push(tip);
        } else {
            self.tips[slot] = tip;
        }
        self.list(slot);
    }

    /// Drops a leaf. Its parent remembers the leaf's F.
    pub fn forget(&mut self, slot: TreeSlot) {
        self.unlist(slot);
        self.free.push(slot);
        let TreeNode { node, origin, f, .. } = self.tips[slot];
        let slots = self.by_node.entry(node).or_default();
        slots.retain(|&other| other != slot);
        if slots.is_empty() {
            self.by_node.remove(&node);
        }
        if let Some((parent, branch)) = origin {
            self.change(parent, |parent| {
                parent.branches[branch] = f;
                parent.children -= 1;
            });
        }
    }

    /// Changes a node, and sets its F to the lowest of its branches.
    pub fn change(&mut self, slot: TreeSlot, change: impl FnOnce(&mut TreeNode)) {
        self.unlist(slot);
        let tip = &mut self.tips[slot];
        change(tip);
        tip.f = tip.branches.iter().copied().fold(f64::INFINITY, f64::min);
        self.list(slot);
    }

    fn rank(&self, slot: TreeSlot) -> Rank {
        (self.tips[slot].f.to_bits(), Reverse(self.tips[slot].depth), slot)
    }

    fn list(&mut self, slot: TreeSlot) {
        if self.tips[slot].f.is_finite() {
            self.open.insert(self.rank(slot));
        }
        if self.tips[slot].children == 0 {
            self.leaves.insert(self.rank(slot));
        }
    }

    fn unlist(&mut self, slot: TreeSlot) {
        if self.tips[slot].f.is_finite() {
            self.open.remove(&self.rank(slot));
        }
        if self.tips[slot].children == 0 {
            self.leaves.remove(&self.rank(slot));
        }
    }
}
