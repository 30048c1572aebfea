//! When a solver first entered each cell and first took each passage. A trail can have millions of
//! moves, and this lets it be drawn at any of them for the cost of the level's size.

use crate::grid::{Cell, Direction, Grid};

const NEVER: u32 = u32::MAX;

pub(super) struct Walked {
    /// For each cell, the first move into it, and the first through its north and its west side.
    first: Vec<[u32; 3]>,
    cells_taken: usize,
}

impl Walked {
    pub fn new(grid: &Grid) -> Self {
        Self { first: vec![[NEVER; 3]; grid.cell_count()], cells_taken: 0 }
    }

    /// Takes in what is new at the end of the trail.
    pub fn follow(&mut self, grid: &Grid, trail: &[Cell]) {
        for (moves, &cell) in trail.iter().enumerate().skip(self.cells_taken) {
            let mut note = |cell, slot: usize| {
                let first = &mut self.first[grid.index(cell)][slot];
                *first = (moves as u32).min(*first);
            };
            note(cell, 0);
            let from = trail[moves.saturating_sub(1)];
            // A reset jumps to the start, which may lie just behind a wall.
            if let Some(side) =
                grid.tiling().side_toward(from, cell).filter(|&side| grid.can_step(from, side))
            {
                let (owner, side) = grid.tiling().wall(from, side);
                note(owner, if side == Direction::North { 1 } else { 2 });
            }
        }
        self.cells_taken = trail.len();
    }

    pub fn has_entered(&self, grid: &Grid, cell: Cell, moves: usize) -> bool {
        self.first[grid.index(cell)][0] as usize <= moves
    }

    /// The pairs of cells between which the solver had passed after so many moves.
    pub fn passages(&self, grid: &Grid, moves: usize) -> impl Iterator<Item = [Cell; 2]> {
        grid.cells().zip(&self.first).flat_map(move |(cell, &[_, north, west])| {
            let taken = [(north, Direction::North), (west, Direction::West)].into_iter();
            taken
                .filter(move |&(first, _)| first as usize <= moves)
                .map(move |(_, side)| [cell, cell.neighbour(side)])
        })
    }
}
