//! A maze grown outwards from one cell: many forks and short dead ends.

use super::{batches::repeat, grids::walled_grid, rng::Rng};
use crate::{
    grid::{Cell, Grid, Tiling},
    work::Budget,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Untouched,
    Frontier,
    Carved,
}

pub(super) async fn carve(
    tiling: Tiling,
    width: i32,
    height: i32,
    rng: &mut Rng,
    budget: &Budget,
) -> Grid {
    let mut grid = walled_grid(tiling, width, height, budget).await;
    let mut states = vec![State::Untouched; grid.cell_count()];
    let mut frontier = vec![Cell::new(rng.between(0, width - 1), rng.between(0, height - 1))];
    let mut ways_in = Vec::new();
    repeat(budget, || {
        let cell = rng.take(&mut frontier)?;
        states[grid.index(cell)] = State::Carved;
        ways_in.clear();
        for (way, next) in tiling.neighbours(cell).filter(|&(_, next)| grid.contains(next)) {
            let state = &mut states[grid.index(next)];
            match state {
                State::Untouched => {
                    *state = State::Frontier;
                    frontier.push(next);
                }
                State::Frontier => {}
                State::Carved => ways_in.push(way),
            }
        }
        if let Some(way) = rng.pick(&ways_in) {
            grid.set_wall(cell, way, false);
        }
        Some(())
    })
    .await;
    grid
}
