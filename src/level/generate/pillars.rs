//! Open ground with pillars scattered over it.
//!
//! No pillar touches another or the boundary, so there is always a way round.

use super::{
    Rng, choose_share,
    plots::{Area, Span},
};
use crate::grid::Grid;

/// The lengths of a pillar's side, each as often as it should come up.
const LENGTHS: [i32; 6] = [1, 1, 1, 2, 2, 3];
/// One place is tried for so many cells.
const CELLS_A_TRY: usize = 5;

/// `loops` is the share of the pillars that is taken away again.
pub(super) fn raise(width: i32, height: i32, loops: f64, rng: &mut Rng) -> Grid {
    let mut grid = Grid::new(width, height);
    if width.min(height) < 3 {
        return grid;
    }
    let mut pillars = Vec::new();
    for _ in 0..grid.cell_count() / CELLS_A_TRY {
        let pillar = Area { columns: span_within(width, rng), rows: span_within(height, rng) };
        let surroundings = Area { columns: widened(pillar.columns), rows: widened(pillar.rows) };
        if surroundings.cells().all(|cell| grid.is_open(cell)) {
            pillar.cells().for_each(|cell| grid.set_solid(cell, true));
            pillars.push(pillar);
        }
    }
    for cell in choose_share(pillars, loops, rng).into_iter().flat_map(Area::cells) {
        grid.set_solid(cell, false);
    }
    grid
}

fn span_within(side: i32, rng: &mut Rng) -> Span {
    let length = LENGTHS[rng.below(LENGTHS.len())].min(side - 2);
    let first = rng.between(1, side - 1 - length);
    Span { first, last: first + length - 1 }
}

fn widened(span: Span) -> Span {
    Span { first: span.first - 1, last: span.last + 1 }
}
