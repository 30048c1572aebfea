//! A square map that many paused searches share, with a toll on each cell that may change under them.

use super::{
    Diagonals, Heuristic,
    board::{Board, heading_of},
    components::Components,
    estimate::Estimate,
    graph::Node,
    walk::Walk,
};
use crate::grid::{Cell, Grid};

/// Its diagonals cut no corners, so a body narrower than a cell can take every step.
pub(crate) struct Course {
    pub(super) board: Board,
    pub(super) components: Components,
    /// For each cell, what is added to the cost of entering it, as a multiple of that cost.
    tolls: Vec<f32>,
    blind: Estimate,
}

impl Course {
    pub fn new(grid: &Grid) -> Self {
        let board = Board::new(grid, Diagonals::NoCorners);
        let mut blind = Estimate::new(&board);
        blind.aim(&board, &[], &[], Heuristic::Zero, 1.0);
        let tolls = vec![0.0; grid.cell_count()];
        Self { components: Components::new(&board), tolls, blind, board }
    }

    pub fn grid(&self) -> &Grid {
        &self.board.grid
    }

    /// Whether one step, straight or diagonal, joins them. `from` must be inside the grid.
    #[inline]
    pub fn joins(&self, from: Cell, to: Cell) -> bool {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        dx.abs().max(dy.abs()) == 1
            && self.board.can_move(self.board.node(from), heading_of(dx, dy))
    }

    /// Of a cell inside the grid, without its toll.
    pub fn terrain_cost(&self, cell: Cell) -> f64 {
        self.board.cost(self.board.node(cell))
    }

    /// 0 outside the grid.
    pub fn toll(&self, cell: Cell) -> f32 {
        if self.grid().contains(cell) { self.tolls[self.grid().index(cell)] } else { 0.0 }
    }

    /// The cell must be inside the grid, and the toll from 0 up so that estimates stay admissible.
    pub fn set_toll(&mut self, cell: Cell, toll: f32) {
        self.tolls[self.board.grid.index(cell)] = toll;
    }

    pub fn clear_tolls(&mut self) {
        self.tolls.fill(0.0);
    }

    /// The largest connected region, and whatever its portals lead to.
    pub fn mainland(&mut self) -> Vec<Cell> {
        let Self { board, components, .. } = self;
        let open = || board.grid.cells().filter(|&cell| board.grid.is_open(cell));
        let mut sizes = vec![0_u32; board.grid.cell_count() + 1];
        let largest = open().map(|cell| board.node(cell)).max_by_key(|&node| {
            let size = &mut sizes[components.region(node) as usize];
            *size += 1;
            *size
        });
        let Some(largest) = largest else { return Vec::new() };
        components.set_out_from(largest);
        open().filter(|&cell| components.reaches(board.node(cell))).collect()
    }

    /// The open ones among these cells.
    pub(super) fn nodes(&self, cells: &[Cell]) -> impl Iterator<Item = Node> {
        cells.iter().filter(|&&cell| self.grid().is_open(cell)).map(|&cell| self.board.node(cell))
    }

    /// Its edges, without tolls or goals.
    pub(super) fn walk(&self) -> Walk<'_> {
        let Self { board, blind, .. } = self;
        Walk { board, goals: &[], ahead: blind, behind: blind, turn_penalty: 0.0 }
    }

    #[inline]
    pub(super) fn with_toll(&self, cost: f64, into: Node) -> f64 {
        cost * (1.0 + f64::from(self.tolls[into as usize]))
    }
}
