//! The grids that generators start from, and the steps that they share.

use super::{batches::for_each, rng::Rng};
use crate::{
    grid::{Cell, Direction, Grid, Tiling},
    level::model::redraw,
    work::Budget,
};

/// A grid with a wall between every two cells.
pub(super) async fn walled_grid(tiling: Tiling, width: i32, height: i32, budget: &Budget) -> Grid {
    let mut grid = Grid::tiled(tiling, width, height);
    for_each(budget, redraw::edges(&grid), |(cell, side)| grid.set_wall(cell, side, true)).await;
    grid
}

/// A grid of squares that are all solid.
pub(super) async fn solid_grid(width: i32, height: i32, budget: &Budget) -> Grid {
    let mut grid = Grid::new(width, height);
    for_each(budget, grid.cells(), |cell| grid.set_solid(cell, true)).await;
    grid
}

/// How many cells of a row stand for one square, when blocks are planned among squares.
///
/// A hexagon has every neighbour that a square has. It takes a pair of triangles to have them.
pub(super) fn cells_per_square(tiling: Tiling) -> i32 {
    if tiling == Tiling::Triangle { 2 } else { 1 }
}

/// Copies the blocks of `plan`, a grid of squares, onto a tiling. Every route stays open.
pub(super) async fn blocks_on(tiling: Tiling, width: i32, plan: &Grid, budget: &Budget) -> Grid {
    let mut grid = Grid::tiled(tiling, width, plan.height());
    for_each(budget, grid.cells(), |cell| {
        let column = (cell.x / cells_per_square(tiling)).min(plan.width() - 1);
        grid.set_solid(cell, plan.is_solid(Cell::new(column, cell.y)));
    })
    .await;
    grid
}

/// Removes this share of the inner walls. In a connected maze, each removal adds a loop.
pub(super) async fn add_loops(grid: &mut Grid, share: f64, rng: &mut Rng, budget: &Budget) {
    let walls = choose_loops(grid, share, rng, budget).await;
    for_each(budget, walls.into_iter(), |(cell, side)| grid.set_wall(cell, side, false)).await;
}

/// Picks this share of the walls between open cells, by their canonical names.
pub(super) async fn choose_loops(
    grid: &Grid,
    share: f64,
    rng: &mut Rng,
    budget: &Budget,
) -> Vec<(Cell, Direction)> {
    let mut inner = Vec::new();
    for_each(budget, grid.standing_walls(), |(cell, side)| {
        if grid.is_open(cell) && grid.is_open(grid.neighbour(cell, side)) {
            inner.push((cell, side));
        }
    })
    .await;
    choose_share(inner, share, rng, budget).await
}

/// Picks this share of the items at random. A larger share only adds to the end of the result.
pub(super) async fn choose_share<Item>(
    mut items: Vec<Item>,
    share: f64,
    rng: &mut Rng,
    budget: &Budget,
) -> Vec<Item> {
    // Any share above 0 picks at least one item, even where it rounds to none.
    let count = ((items.len() as f64 * share).round() as usize).max(usize::from(share > 0.0));
    let mut chosen = Vec::with_capacity(count);
    for_each(budget, 0..count.min(items.len()), |_| {
        chosen.extend(rng.take(&mut items));
    })
    .await;
    chosen
}
