//! Open ground with pillars scattered over it.
//!
//! No pillar touches another or the boundary, so there is always a way round.

use super::{
    batches::for_each,
    grids::choose_share,
    rng::Rng,
    sectors::{Rect, Span},
};
use crate::{grid::Grid, work::Budget};

/// The possible lengths of a pillar's side. A length that is repeated is more likely.
const LENGTHS: [i32; 6] = [1, 1, 1, 2, 2, 3];
/// One attempt to place a pillar is made for this many cells.
const CELLS_PER_TRY: usize = 5;

/// Places pillars, and then removes the share `loops` of them again.
pub(super) async fn raise(
    width: i32,
    height: i32,
    loops: f64,
    rng: &mut Rng,
    budget: &Budget,
) -> Grid {
    let mut grid = Grid::new(width, height);
    if width.min(height) < 3 {
        return grid;
    }
    let mut pillars = Vec::new();
    for_each(budget, 0..grid.cell_count() / CELLS_PER_TRY, |_| {
        let pillar = Rect { columns: span_within(width, rng), rows: span_within(height, rng) };
        let surroundings = Rect { columns: widened(pillar.columns), rows: widened(pillar.rows) };
        if surroundings.cells().all(|cell| grid.is_open(cell)) {
            pillar.cells().for_each(|cell| grid.set_solid(cell, true));
            pillars.push(pillar);
        }
    })
    .await;
    let removed = choose_share(pillars, loops, rng, budget).await;
    for_each(budget, removed.into_iter(), |pillar| {
        pillar.cells().for_each(|cell| grid.set_solid(cell, false));
    })
    .await;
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
