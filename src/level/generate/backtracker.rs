//! A depth-first maze: long winding corridors and few forks.

use super::{batches::repeat, grids::walled_grid, rng::Rng};
use crate::{
    grid::{Cell, Grid, Tiling},
    work::Budget,
};

pub(super) async fn carve(
    tiling: Tiling,
    width: i32,
    height: i32,
    rng: &mut Rng,
    budget: &Budget,
) -> Grid {
    let mut grid = walled_grid(tiling, width, height, budget).await;
    let mut is_carved = vec![false; grid.cell_count()];
    let mut stack = vec![Cell::new(0, 0)];
    let mut ways = Vec::new();
    repeat(budget, || {
        let &cell = stack.last()?;
        is_carved[grid.index(cell)] = true;
        ways.clear();
        ways.extend(
            (tiling.neighbours(cell))
                .filter(|&(_, next)| grid.contains(next) && !is_carved[grid.index(next)]),
        );
        if let Some((way, next)) = rng.pick(&ways) {
            grid.set_wall(cell, way, false);
            stack.push(next);
        } else {
            stack.pop();
        }
        Some(())
    })
    .await;
    grid
}
