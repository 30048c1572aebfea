//! Seeded level generators. A seed gives the same level on every machine and in every release.

mod backtracker;
mod caves;
mod endless;
mod pillars;
mod plots;
mod prim;
mod recipe;
mod rng;
mod rooms;
#[cfg(test)]
mod tests;
mod wilson;

pub(crate) use endless::{endless_id, endless_level, endless_seed};
pub(crate) use recipe::{Generator, Recipe};
pub(crate) use rng::Rng;

use super::redraw;
use crate::grid::{Cell, Direction, Grid, Tiling};

/// Every inner wall stands.
fn walled_grid(tiling: Tiling, width: i32, height: i32) -> Grid {
    let mut grid = Grid::tiled(tiling, width, height);
    for (cell, side) in redraw::edges(&grid) {
        grid.set_wall(cell, side, true);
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

/// Has `dig` plan blocks among squares, and lays them on a tiling so that every way stays open.
fn laid_out(tiling: Tiling, width: i32, dig: impl FnOnce(i32) -> Grid) -> Grid {
    // Hexagons have every neighbour that squares have. It takes a pair of triangles to have them.
    let stretch = if tiling == Tiling::Triangle { 2 } else { 1 };
    let plan = dig(width / stretch);
    let mut grid = Grid::tiled(tiling, width, plan.height());
    for cell in grid.cells() {
        let column = (cell.x / stretch).min(plan.width() - 1);
        grid.set_solid(cell, plan.is_solid(Cell::new(column, cell.y)));
    }
    grid
}

/// Removes this share of the inner walls that are left. In a connected maze each adds a loop.
fn add_loops(grid: &mut Grid, share: f64, rng: &mut Rng) {
    for (cell, side) in choose_loops(grid, share, rng) {
        grid.set_wall(cell, side, false);
    }
}

/// Walls by their usual names.
fn choose_loops(grid: &Grid, share: f64, rng: &mut Rng) -> Vec<(Cell, Direction)> {
    let is_inner = |&(cell, side): &(Cell, Direction)| {
        grid.is_open(cell) && grid.is_open(grid.neighbour(cell, side))
    };
    choose_share(grid.standing_walls().filter(is_inner).collect(), share, rng)
}

/// A larger share only adds to the end of the list.
fn choose_share<Item>(mut items: Vec<Item>, share: f64, rng: &mut Rng) -> Vec<Item> {
    // Whoever asks for loops gets one, even where the share rounds to none.
    let count = ((items.len() as f64 * share).round() as usize).max(usize::from(share > 0.0));
    (0..count.min(items.len())).map(|_| items.swap_remove(rng.below(items.len()))).collect()
}
