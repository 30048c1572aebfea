//! A search's memory: the best path known to each node, and the open list. Queries reuse it.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, VecDeque},
};

use crate::search::graph::node::{Node, NodeLabel};

/// A new path counts as better only if it costs less than this share of the known one. Otherwise
/// rounding alone would reopen nodes.
pub(crate) const IMPROVEMENT: f64 = 1.0 - 1e-13;

#[derive(Default)]
pub(crate) struct Frontier {
    /// Each node's cost, parent and stamp. A vector of plain tuples is allocated as zeroed pages,
    /// which cost nothing until they are used.
    labels: Vec<(f64, Node, u32)>,
    /// The stamp of this query's open nodes. Its closed nodes have the next number, and the nodes
    /// of earlier queries have lower ones.
    stamp: u32,
    /// The open list. Each entry packs the order, the heuristic and the node into one number, which
    /// works because floats that are not negative sort as their bits do.
    heap: BinaryHeap<Reverse<u128>>,
    /// The open list of searches that need no sorting. What the number beside each node means is up
    /// to the search.
    pub queue: VecDeque<(Node, f64)>,
}

impl Frontier {
    /// Forgets the last query.
    pub fn reset(&mut self, node_count: usize) {
        self.heap.clear();
        self.queue.clear();
        if self.labels.len() < node_count || self.stamp > u32::MAX - 4 {
            self.labels = vec![(0.0, 0, 0); node_count];
            self.heap.reserve(node_count);
            self.queue.reserve(node_count);
            self.stamp = 0;
        }
        self.stamp += 2;
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.labels[..])
    }

    pub fn is_seen(&self, node: Node) -> bool {
        self.labels[node as usize].2 >= self.stamp
    }

    pub fn is_closed(&self, node: Node) -> bool {
        self.labels[node as usize].2 > self.stamp
    }

    /// The cost and parent of a node that has been seen.
    pub fn cost_and_parent(&self, node: Node) -> (f64, Node) {
        let (g, parent, _) = self.labels[node as usize];
        (g, parent)
    }

    pub fn improves(&self, node: Node, g: f64) -> bool {
        !self.is_seen(node) || g < self.cost_and_parent(node).0 * IMPROVEMENT
    }

    /// Records the path to a node, and marks the node as open.
    pub fn label(&mut self, node: Node, parent: Node, g: f64) {
        self.labels[node as usize] = (g, parent, self.stamp);
    }

    pub fn close(&mut self, node: Node) {
        self.labels[node as usize].2 = self.stamp + 1;
    }

    /// Labels a node and sorts it into the open list. Ties go to the lower estimate.
    #[inline]
    pub fn push(&mut self, NodeLabel { node, parent, g, h, order, .. }: NodeLabel) {
        self.label(node, parent, g);
        let tie = u64::from((h as f32).to_bits()) << 32 | u64::from(node);
        self.heap.push(Reverse(u128::from(order.to_bits()) << 64 | u128::from(tie)));
    }

    pub fn lowest_order(&mut self) -> Option<f64> {
        loop {
            let &Reverse(key) = self.heap.peek()?;
            if !self.is_closed(key as Node) {
                return Some(f64::from_bits((key >> 64) as u64));
            }
            self.heap.pop();
        }
    }

    /// Takes the open node with the lowest order, and closes it.
    #[inline]
    pub fn pop(&mut self) -> Option<Node> {
        loop {
            let node = self.heap.pop()?.0 as Node;
            if !self.is_closed(node) {
                self.close(node);
                return Some(node);
            }
        }
    }

    /// The nodes from `node` back to its root.
    pub fn ancestry(&self, node: Node) -> impl Iterator<Item = Node> {
        std::iter::successors(Some(node), |&node| {
            Some(self.cost_and_parent(node).1).filter(|&parent| parent != node)
        })
    }
}
