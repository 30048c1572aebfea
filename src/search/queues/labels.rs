//! The best way known to each cell, as one word, for searches that count in whole numbers.

use crate::search::graph::node::Node;

// A label holds, from the top: the query's stamp, G, a bit while open, and the heading entered by.
// Stamps count down, so one comparison tells whether a way is the first or better.
const STAMP: u64 = 1 << 40;
const G_SHIFT: u32 = 4;
const OPEN: u64 = 1 << 3;

pub(crate) struct Labels {
    words: Vec<u64>,
    stamp: u64,
}

impl Labels {
    pub fn new(node_count: usize) -> Self {
        Self { words: vec![u64::MAX; node_count], stamp: !(STAMP - 1) }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.words[..])
    }

    /// Forgets the last query, and opens the start of the next.
    pub fn reset(&mut self, from: Node) {
        if self.stamp == 0 {
            *self = Self::new(self.words.len());
        }
        self.stamp -= STAMP;
        self.words[from as usize] = self.stamp | OPEN;
    }

    /// G and the heading entered by.
    #[inline]
    pub fn way(&self, node: Node) -> (u64, usize) {
        let label = self.words[node as usize];
        ((label % STAMP) >> G_SHIFT, (label % OPEN) as usize)
    }

    /// The way to a node, unless it was closed already.
    #[inline]
    pub fn close(&mut self, node: Node) -> Option<(u64, usize)> {
        let (way, label) = (self.way(node), &mut self.words[node as usize]);
        (*label & OPEN != 0).then(|| {
            *label &= !OPEN;
            way
        })
    }

    /// Opens a node if this way to it is the first or better, and says whether it is.
    #[inline]
    pub fn offer(&mut self, node: Node, g: u64, heading: usize) -> bool {
        let (offer, known) = (self.stamp | g << G_SHIFT, &mut self.words[node as usize]);
        let is_better = offer | (2 * OPEN - 1) < *known;
        if is_better {
            *known = offer | OPEN | heading as u64;
        }
        is_better
    }
}
