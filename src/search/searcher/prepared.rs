//! What a searcher knows of its map beforehand: shown, and kept up with changes.

use super::Searcher;
use crate::{
    grid::{Cell, Grid},
    search::{
        Clusters,
        board::{Board, headings},
        dead_ends::BlockTree,
        hierarchy::Hierarchy,
    },
};

impl Searcher {
    /// Goes over to a changed map. Of the hierarchy's clusters, only those that differ are rebuilt.
    pub fn update(&mut self, grid: &Grid) {
        let old = std::mem::replace(self, Self::new(grid, self.board.diagonals));
        let shape = |grid: &Grid| (grid.tiling(), grid.corners());
        self.hierarchy = old.hierarchy.filter(|_| shape(&old.board.grid) == shape(grid));
        if let Some(hierarchy) = &mut self.hierarchy {
            hierarchy.repair(&old.board, &self.board, &self.components);
        }
    }

    /// Builds the hierarchy if no search has yet.
    pub fn clusters(&mut self) -> Clusters {
        let Self { board, components, hierarchy, .. } = self;
        hierarchy.get_or_insert_with(|| Hierarchy::new(board, components)).clusters()
    }

    /// The cells in reach that `skip_dead_ends` stays out of. None if no goal is in reach.
    pub fn dead_ends(&mut self, from: Cell, goals: &[Cell]) -> Vec<Cell> {
        if self.set_out(from, goals).is_err() || self.goals.is_empty() {
            return Vec::new();
        }
        let Self { board, components, blocks, goals, .. } = self;
        let blocks = blocks.get_or_insert_with(|| block_tree(board));
        let dead_ends = blocks.dead_ends(goals.iter().copied().chain([board.node(from)]));
        let is_dead = |node| components.reaches(node) && dead_ends.contains(node);
        board.grid.cells().filter(|&cell| is_dead(board.node(cell))).collect()
    }
}

pub(super) fn block_tree(board: &Board) -> BlockTree {
    BlockTree::new(board.moves.len(), |node| {
        let portals = board.portals.leaving(node).chain(board.reversed_portals.leaving(node));
        headings(board.moves[node as usize]).map(board.around(node)).chain(portals.map(|it| it.to))
    })
}
