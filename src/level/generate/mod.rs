//! Seeded level generators. A seed gives the same level on every machine and in every release.

mod backtracker;
mod dice;
mod endless;

pub(crate) use endless::{endless_id, endless_level, endless_seed};

use self::dice::Dice;
use crate::grid::{Cell, Direction, Grid};

/// Every inner wall stands.
fn walled_grid(width: i32, height: i32) -> Grid {
    let mut grid = Grid::new(width, height);
    for cell in grid.cells() {
        grid.set_wall(cell, Direction::East, true);
        grid.set_wall(cell, Direction::South, true);
    }
    grid
}

/// Removes this share of the inner walls that are left. In a connected maze each adds a loop.
fn add_loops(grid: &mut Grid, share: f64, dice: &mut Dice) {
    let is_inner = |&(cell, side): &(Cell, Direction)| {
        grid.is_open(cell) && grid.is_open(cell.neighbour(side))
    };
    let mut walls: Vec<(Cell, Direction)> = grid.standing_walls().filter(is_inner).collect();
    for _ in 0..(walls.len() as f64 * share).round() as usize {
        let (cell, side) = walls.swap_remove(dice.below(walls.len()));
        grid.set_wall(cell, side, false);
    }
}
