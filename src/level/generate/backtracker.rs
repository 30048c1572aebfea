//! A depth-first maze: long winding corridors and few forks.

use super::{Rng, walled_grid};
use crate::grid::{Cell, Grid, Tiling};

pub(super) fn carve(tiling: Tiling, width: i32, height: i32, rng: &mut Rng) -> Grid {
    let mut grid = walled_grid(tiling, width, height);
    let mut is_carved = vec![false; grid.cell_count()];
    let mut stack = vec![Cell::new(0, 0)];
    let mut ways = Vec::new();
    while let Some(&cell) = stack.last() {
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
    }
    grid
}
