//! Tables that are computed once for a map and serve many queries.

mod bit_lines;
pub(super) mod components;
pub(super) mod hierarchy;
pub(super) mod jump_points;

use self::{components::Components, hierarchy::Hierarchy, jump_points::JumpPoints};
use super::graph::{board::Board, dead_ends::BlockCutTree};
use crate::work::Budget;

#[cfg(any(feature = "game", test))]
pub(super) mod next_hop_tables;
mod shortest_path_tree;

/// The tables of one board. All but the components are built by the first query that needs them.
///
/// The futures that build them are boxed, which keeps the future of every query small.
pub(crate) struct Prepared {
    pub components: Components,
    jump_points: Option<JumpPoints>,
    hierarchy: Option<Hierarchy>,
    blocks: Option<BlockCutTree>,
}

impl Prepared {
    pub async fn new(board: &Board, budget: &Budget) -> Self {
        let components = Components::new(board, budget).await;
        Self { components, jump_points: None, hierarchy: None, blocks: None }
    }

    /// Takes over the hierarchy of an earlier board of the same shape, and repairs it.
    pub async fn inherit(&mut self, old: &mut Self, [before, board]: [&Board; 2], budget: &Budget) {
        let shape = |board: &Board| (board.grid.tiling(), board.grid.corners());
        if let Some(mut hierarchy) = old.hierarchy.take_if(|_| shape(before) == shape(board)) {
            hierarchy.repair(before, board, &self.components, budget).await;
            self.hierarchy = Some(hierarchy);
        }
    }

    #[inline]
    pub async fn jump_points(&mut self, board: &Board, budget: &Budget) -> &JumpPoints {
        match &mut self.jump_points {
            Some(built) => built,
            empty => empty.insert(Box::pin(JumpPoints::new(board, budget)).await),
        }
    }

    #[inline]
    pub async fn hierarchy(&mut self, board: &Board, budget: &Budget) -> &Hierarchy {
        match &mut self.hierarchy {
            Some(built) => built,
            empty => empty.insert(Box::pin(Hierarchy::new(board, &self.components, budget)).await),
        }
    }

    pub async fn blocks(&mut self, board: &Board, budget: &Budget) -> &BlockCutTree {
        let neighbours = |node| board.linked_with(node);
        match &mut self.blocks {
            Some(built) => built,
            empty => empty
                .insert(Box::pin(BlockCutTree::new(board.moves.len(), neighbours, budget)).await),
        }
    }

    pub fn bytes(&self) -> usize {
        self.components.bytes()
            + self.jump_points.as_ref().map_or(0, JumpPoints::bytes)
            + self.hierarchy.as_ref().map_or(0, Hierarchy::bytes)
    }
}
