//! The best path known to each cell, packed into one word, for the searches with integer costs.

use crate::search::graph::node::Node;

// From the highest bit down, a label holds the query's stamp, G, a bit that is set while the cell
// is open, and the heading that entered it. Stamps count down, so one comparison tells whether a
// path is the first of this query or a better one.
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

    /// The node's G, and the heading that entered it.
    #[inline]
    pub fn cost_and_heading(&self, node: Node) -> (u64, usize) {
        let label = self.words[node as usize];
        ((label % STAMP) >> G_SHIFT, (label % OPEN) as usize)
    }

    /// Closes a node and returns its G and heading, or `None` if it was closed already.
    #[inline]
    pub fn close(&mut self, node: Node) -> Option<(u64, usize)> {
        let (known, label) = (self.cost_and_heading(node), &mut self.words[node as usize]);
        (*label & OPEN != 0).then(|| {
            *label &= !OPEN;
            known
        })
    }

    /// Opens a node if this path to it is the first or a better one, and says whether it is.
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
