//! Ragged caverns in solid rock, joined by winding tunnels.
//!
//! Every cell is dug from an open neighbour, so none is ever cut off.

use super::{
    Rng,
    plots::{Area, Plots},
    solid_grid,
};
use crate::grid::{Cell, Direction, Grid};

pub(super) fn dig(width: i32, height: i32, loops: f64, rng: &mut Rng) -> Grid {
    let plots = Plots::new(width, height, rng);
    let mut grid = solid_grid(width, height);
    let hearts: Vec<Cell> = plots.areas.iter().map(|&plot| cavern(&mut grid, plot, rng)).collect();
    for (from, way, to) in plots.links(loops, rng) {
        // Crossing between the plots at any point bends the tunnel.
        let Area { columns, rows } = plots.areas[from];
        let bend = if way == Direction::East {
            Cell::new(columns.last + 1, rows.any(rng))
        } else {
            Cell::new(columns.any(rng), rows.last + 1)
        };
        for end in [from, to] {
            tunnel(&mut grid, hearts[end], bend, plots.areas[end], rng);
        }
    }
    erode(&mut grid);
    grid
}

/// Grows a hollow from a cell of the plot, and returns that cell.
fn cavern(grid: &mut Grid, plot: Area, rng: &mut Rng) -> Cell {
    // The mean of two throws keeps most caverns off the plot's straight edges.
    let heart = Cell::new(
        plot.columns.any(rng).midpoint(plot.columns.any(rng) + 1),
        plot.rows.any(rng).midpoint(plot.rows.any(rng) + 1),
    );
    let room = plot.columns.length() * plot.rows.length();
    let mut to_dig = (room * rng.between(20, 60) / 100).max(3).min(room);
    // A cell is listed once for each open neighbour, which rounds the hollow.
    let mut face = vec![heart];
    while to_dig > 0 {
        let cell = face.swap_remove(rng.below(face.len()));
        if grid.is_solid(cell) {
            grid.set_solid(cell, false);
            to_dig -= 1;
            let around = Direction::SQUARE.map(|way| cell.neighbour(way));
            face.extend(around.into_iter().filter(|&next| plot.contains(next)));
        }
    }
    heart
}

/// Each step leads closer, along an axis chosen by how far there is to go on it, and may widen
/// the tunnel inside the plot.
fn tunnel(grid: &mut Grid, mut cell: Cell, end: Cell, plot: Area, rng: &mut Rng) {
    while cell != end {
        let (across, down) = (end.x - cell.x, end.y - cell.y);
        if rng.between(1, across.abs() + down.abs()) <= across.abs() {
            cell.x += across.signum();
        } else {
            cell.y += down.signum();
        }
        grid.set_solid(cell, false);
        let nook = cell.neighbour(Direction::SQUARE[rng.below(4)]);
        if plot.contains(nook) {
            grid.set_solid(nook, false);
        }
    }
}

/// Wears away the specks and spikes of rock that digging leaves.
fn erode(grid: &mut Grid) {
    let is_exposed = |&cell: &Cell| {
        Direction::SQUARE.into_iter().filter(|&way| grid.is_open(cell.neighbour(way))).count() > 2
    };
    let worn: Vec<Cell> =
        grid.cells().filter(|&cell| grid.is_solid(cell)).filter(is_exposed).collect();
    for cell in worn {
        grid.set_solid(cell, false);
    }
}
