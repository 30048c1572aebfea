//! Connected components: which cells can be reached from which, known without a search.

use crate::{
    search::graph::{
        board::Board,
        heading::headings,
        links::{DirectedEdge, Links},
        node::Node,
    },
    work::Budget,
};

/// A region is a set of cells that steps connect. Steps go both ways, but portals may not, so
/// portals are kept as links between regions.
pub(crate) struct Components {
    /// Each cell's region, numbered from 1. A solid cell has 0.
    regions: Vec<u32>,
    links: Links,
    is_reached: Vec<bool>,
    reached: Vec<u32>,
}

impl Components {
    pub async fn new(board: &Board, budget: &Budget) -> Self {
        let mut regions = vec![0; board.moves.len()];
        let mut count = 0;
        let mut pending = Vec::new();
        for (seed, cell) in board.grid.cells().enumerate() {
            if regions[seed] != 0 || !board.grid.is_open(cell) {
                continue;
            }
            count += 1;
            regions[seed] = count;
            pending.push(seed as Node);
            while let Some(node) = pending.pop() {
                for next in headings(board.moves[node as usize]).map(board.around(node)) {
                    if std::mem::replace(&mut regions[next as usize], count) == 0 {
                        pending.push(next);
                    }
                }
                budget.spend(1).await;
            }
        }
        let links = Links::new(board.portals.all().iter().map(|&link| DirectedEdge {
            from: regions[link.from as usize],
            to: regions[link.to as usize],
            ..link
        }));
        let reached = Vec::with_capacity(links.all().len() + 1);
        Self { regions, links, is_reached: vec![false; count as usize + 1], reached }
    }

    /// Finds the regions that can be reached from an open cell, for [`Self::reaches`] to look up.
    pub fn set_start(&mut self, start: Node) {
        for region in self.reached.drain(..) {
            self.is_reached[region as usize] = false;
        }
        let first = self.regions[start as usize];
        self.is_reached[first as usize] = true;
        self.reached.push(first);
        let mut done = 0;
        while let Some(&region) = self.reached.get(done) {
            done += 1;
            for link in self.links.leaving(region) {
                if !std::mem::replace(&mut self.is_reached[link.to as usize], true) {
                    self.reached.push(link.to);
                }
            }
        }
    }

    pub fn region(&self, node: Node) -> u32 {
        self.regions[node as usize]
    }

    pub fn regions_reached(&self) -> usize {
        self.reached.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.regions[..]) + self.is_reached.len()
    }

    pub fn reaches(&self, node: Node) -> bool {
        self.is_reached[self.regions[node as usize] as usize]
    }
}
