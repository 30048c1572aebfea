//! A square map that many paused searches share. Each cell has a penalty, which may change while
//! they run.

use crate::{
    grid::{Cell, Grid},
    search::{
        graph::{
            board::Board, diagonals::Diagonals, estimator::Estimator, grid_graph::GridGraph,
            heading::heading_of, heuristic::Heuristic, node::Node,
        },
        prepared::components::Components,
    },
    work::Budget,
};

/// Diagonal steps cut no corners here, so a body that is narrower than a cell can take every step.
pub(crate) struct CostMap {
    pub(in crate::search) board: Board,
    pub(in crate::search) components: Components,
    /// For each cell, what is added to the cost of entering it, as a multiple of that cost.
    penalties: Vec<f32>,
    /// A heuristic that is always 0.
    blind: Estimator,
}

impl CostMap {
    pub async fn new(grid: &Grid, budget: &Budget) -> Self {
        let board = Board::new(grid, Diagonals::NoCorners, budget).await;
        let components = Components::new(&board, budget).await;
        let mut blind = Estimator::new(&board);
        blind.set_targets(&board, &[], &[], Heuristic::Zero, 1.0);
        let penalties = vec![0.0; grid.cell_count()];
        Self { board, components, penalties, blind }
    }

    pub fn grid(&self) -> &Grid {
        &self.board.grid
    }

    /// Whether one straight or diagonal step leads from `from`, which must be inside the grid, to
    /// `to`.
    #[inline]
    pub fn joins(&self, from: Cell, to: Cell) -> bool {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        dx.abs().max(dy.abs()) == 1
            && self.board.can_move(self.board.node(from), heading_of(dx, dy))
    }

    /// The cost of entering a cell inside the grid, without its penalty.
    pub fn terrain_cost(&self, cell: Cell) -> f64 {
        self.board.cost(self.board.node(cell))
    }

    /// A cell's penalty, which is 0 outside the grid.
    pub fn penalty(&self, cell: Cell) -> f32 {
        if self.grid().contains(cell) { self.penalties[self.grid().index(cell)] } else { 0.0 }
    }

    /// The cell must be inside the grid. The penalty must not be negative, or the heuristic would
    /// overestimate.
    #[cfg(any(feature = "game", test))]
    pub fn set_penalty(&mut self, cell: Cell, penalty: f32) {
        self.penalties[self.board.grid.index(cell)] = penalty;
    }

    #[cfg(any(feature = "game", test))]
    pub fn clear_penalties(&mut self) {
        self.penalties.fill(0.0);
    }

    /// The cells of the largest connected region, and of the regions that its portals lead to.
    pub async fn main_region(&mut self, budget: &Budget) -> Vec<Cell> {
        let Self { board, components, .. } = self;
        let nodes = 0..board.grid.cell_count() as Node;
        let mut sizes = vec![0_u32; nodes.len() + 1];
        // The size of the largest region so far, and one of its nodes.
        let mut largest = None;
        for node in nodes.clone() {
            if board.grid.is_open(board.cell(node)) {
                let size = &mut sizes[components.region(node) as usize];
                *size += 1;
                largest = largest.max(Some((*size, node)));
            }
            budget.spend(1).await;
        }
        let Some((_, start)) = largest else { return Vec::new() };
        components.set_start(start);
        nodes.filter(|&node| components.reaches(node)).map(|node| board.cell(node)).collect()
    }

    /// The nodes of those cells that are open.
    pub(in crate::search) fn nodes(&self, cells: &[Cell]) -> impl Iterator<Item = Node> {
        cells.iter().filter(|&&cell| self.grid().is_open(cell)).map(|&cell| self.board.node(cell))
    }

    /// The map as a graph with no penalties and no goals.
    pub(in crate::search) fn grid_graph(&self) -> GridGraph<'_> {
        let Self { board, blind, .. } = self;
        GridGraph { board, goals: &[], to_goals: blind, to_start: blind, turn_penalty: 0.0 }
    }

    #[inline]
    pub(in crate::search) fn with_penalty(&self, cost: f64, into: Node) -> f64 {
        cost * (1.0 + f64::from(self.penalties[into as usize]))
    }
}
