//! A depth-first maze: long winding corridors and few forks.

use super::{Dice, walled_grid};
use crate::grid::{Cell, Direction, Grid};

pub(super) fn carve(width: i32, height: i32, dice: &mut Dice) -> Grid {
    let mut grid = walled_grid(width, height);
    let mut is_carved = vec![false; grid.cell_count()];
    let mut stack = vec![Cell::new(0, 0)];
    let mut ways = Vec::new();
    while let Some(&cell) = stack.last() {
        is_carved[grid.index(cell)] = true;
        ways.clear();
        ways.extend(Direction::SQUARE.into_iter().filter(|&way| {
            grid.contains(cell.neighbour(way)) && !is_carved[grid.index(cell.neighbour(way))]
        }));
        if let Some(way) = dice.pick(&ways) {
            grid.set_wall(cell, way, false);
            stack.push(cell.neighbour(way));
        } else {
            stack.pop();
        }
    }
    grid
}
