//! Ragged caverns in solid rock, joined by winding tunnels.
//!
//! Every cell is dug from an open neighbour, so none is ever cut off.

use super::{
    batches::for_each,
    grids::solid_grid,
    rng::Rng,
    sectors::{Rect, Sectors},
};
use crate::{
    grid::{Cell, Direction, Grid},
    work::Budget,
};

pub(super) async fn dig(
    width: i32,
    height: i32,
    loops: f64,
    rng: &mut Rng,
    budget: &Budget,
) -> Grid {
    let sectors = Sectors::new(width, height, rng, budget).await;
    let mut grid = solid_grid(width, height, budget).await;
    let mut centres = Vec::with_capacity(sectors.areas.len());
    for &sector in &sectors.areas {
        centres.push(cavern(&mut grid, sector, rng));
        budget.spend(sector.cell_count() as usize).await;
    }
    for (from, way, to) in sectors.links(loops, rng, budget).await {
        // The tunnel bends at a random point on the border between the two sectors.
        let Rect { columns, rows } = sectors.areas[from];
        let bend = if way == Direction::East {
            Cell::new(columns.last + 1, rows.any(rng))
        } else {
            Cell::new(columns.any(rng), rows.last + 1)
        };
        for end in [from, to] {
            tunnel(&mut grid, centres[end], bend, sectors.areas[end], rng);
        }
        budget.spend((columns.length() + rows.length()) as usize).await;
    }
    erode(&mut grid, budget).await;
    grid
}

/// Grows a hollow from a cell of the sector, and returns that cell.
fn cavern(grid: &mut Grid, sector: Rect, rng: &mut Rng) -> Cell {
    // The mean of two random numbers keeps most caverns away from the sector's straight edges.
    let centre = Cell::new(
        sector.columns.any(rng).midpoint(sector.columns.any(rng) + 1),
        sector.rows.any(rng).midpoint(sector.rows.any(rng) + 1),
    );
    let room = sector.cell_count();
    let mut to_dig = (room * rng.between(20, 60) / 100).max(3).min(room);
    // A cell is listed once for each open neighbour, which rounds the hollow.
    let mut frontier = vec![centre];
    while to_dig > 0 {
        let cell = frontier.swap_remove(rng.below(frontier.len()));
        if grid.is_solid(cell) {
            grid.set_solid(cell, false);
            to_dig -= 1;
            let around = Direction::SQUARE.map(|way| cell.neighbour(way));
            frontier.extend(around.into_iter().filter(|&next| sector.contains(next)));
        }
    }
    centre
}

/// Digs from `cell` to `end`. Each step picks an axis in proportion to the distance left along it,
/// and may widen the tunnel inside the sector.
fn tunnel(grid: &mut Grid, mut cell: Cell, end: Cell, sector: Rect, rng: &mut Rng) {
    while cell != end {
        let (across, down) = (end.x - cell.x, end.y - cell.y);
        if rng.between(1, across.abs() + down.abs()) <= across.abs() {
            cell.x += across.signum();
        } else {
            cell.y += down.signum();
        }
        grid.set_solid(cell, false);
        let nook = cell.neighbour(Direction::SQUARE[rng.below(4)]);
        if sector.contains(nook) {
            grid.set_solid(nook, false);
        }
    }
}

/// Wears away the specks and spikes of rock that digging leaves.
async fn erode(grid: &mut Grid, budget: &Budget) {
    let is_exposed = |cell: Cell| {
        Direction::SQUARE.into_iter().filter(|&way| grid.is_open(cell.neighbour(way))).count() > 2
    };
    let mut worn = Vec::new();
    for_each(budget, grid.cells(), |cell| {
        if grid.is_solid(cell) && is_exposed(cell) {
            worn.push(cell);
        }
    })
    .await;
    for cell in worn {
        grid.set_solid(cell, false);
    }
}
