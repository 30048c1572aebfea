//! Wilson's algorithm, which uses loop-erased random walks. Every perfect maze is equally likely.

use super::{batches::repeat, grids::walled_grid, rng::Rng};
use crate::{
    grid::{Cell, Direction, Grid, Tiling},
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
    // Any root gives the same distribution, and the first walk finds a central one soonest.
    is_carved[grid.index(Cell::new(width / 2, height / 2))] = true;
    // Keeping only the last way out of each cell is what erases a walk's loops.
    let mut exits = vec![Direction::North; grid.cell_count()];
    for first in grid.cells() {
        if is_carved[grid.index(first)] {
            continue;
        }
        let mut cell = first;
        repeat(budget, || {
            (!is_carved[grid.index(cell)]).then(|| {
                let sides = tiling.sides(cell);
                let way = sides[rng.below(sides.len())];
                if grid.contains(tiling.neighbour(cell, way)) {
                    exits[grid.index(cell)] = way;
                    cell = tiling.neighbour(cell, way);
                }
            })
        })
        .await;
        cell = first;
        repeat(budget, || {
            (!is_carved[grid.index(cell)]).then(|| {
                is_carved[grid.index(cell)] = true;
                let way = exits[grid.index(cell)];
                grid.set_wall(cell, way, false);
                cell = tiling.neighbour(cell, way);
            })
        })
        .await;
    }
    grid
}
