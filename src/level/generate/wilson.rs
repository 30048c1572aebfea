//! A maze of loop-erased random walks: every perfect maze of the size is equally likely.

use super::{Rng, walled_grid};
use crate::grid::{Cell, Direction, Grid, Tiling};

pub(super) fn carve(tiling: Tiling, width: i32, height: i32, rng: &mut Rng) -> Grid {
    let mut grid = walled_grid(tiling, width, height);
    let mut is_carved = vec![false; grid.cell_count()];
    // Any root gives the same odds, and the first walk finds the centre soonest.
    is_carved[grid.index(Cell::new(width / 2, height / 2))] = true;
    // Keeping only the last way out of each cell is what erases a walk's loops.
    let mut exits = vec![Direction::North; grid.cell_count()];
    for first in grid.cells() {
        let mut cell = first;
        while !is_carved[grid.index(cell)] {
            let sides = tiling.sides(cell);
            let way = sides[rng.below(sides.len())];
            if grid.contains(tiling.neighbour(cell, way)) {
                exits[grid.index(cell)] = way;
                cell = tiling.neighbour(cell, way);
            }
        }
        cell = first;
        while !is_carved[grid.index(cell)] {
            is_carved[grid.index(cell)] = true;
            let way = exits[grid.index(cell)];
            grid.set_wall(cell, way, false);
            cell = tiling.neighbour(cell, way);
        }
    }
    grid
}
