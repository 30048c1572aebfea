//! Seeded level generators. A seed gives the same level on every machine and in every release.

mod backtracker;
mod caves;
mod dice;
mod endless;
mod plots;
mod prim;
mod recipe;
mod rooms;
#[cfg(test)]
mod tests;
mod wilson;

pub(crate) use endless::{endless_id, endless_level, endless_seed};
pub(crate) use recipe::{Algorithm, Recipe};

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

/// Every cell is solid.
fn solid_grid(width: i32, height: i32) -> Grid {
    let mut grid = Grid::new(width, height);
    for cell in grid.cells() {
        grid.set_solid(cell, true);
    }
    grid
}

/// Removes this share of the inner walls that are left. In a connected maze each adds a loop.
fn add_loops(grid: &mut Grid, share: f64, dice: &mut Dice) {
    for (cell, side) in choose_loops(grid, share, dice) {
        grid.set_wall(cell, side, false);
    }
}

/// Walls as the north or west side of a cell. A larger share only adds to the end of the list.
fn choose_loops(grid: &Grid, share: f64, dice: &mut Dice) -> Vec<(Cell, Direction)> {
    let is_inner = |&(cell, side): &(Cell, Direction)| {
        grid.is_open(cell) && grid.is_open(cell.neighbour(side))
    };
    let mut walls: Vec<(Cell, Direction)> = grid.standing_walls().filter(is_inner).collect();
    // Whoever asks for loops gets one, even where the share rounds to none.
    let count = ((walls.len() as f64 * share).round() as usize).max(usize::from(share > 0.0));
    (0..count.min(walls.len())).map(|_| walls.swap_remove(dice.below(walls.len()))).collect()
}
