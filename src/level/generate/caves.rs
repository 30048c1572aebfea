//! Ragged caverns in solid rock, joined by winding tunnels.
//!
//! Every cell is dug from an open neighbour, so none is ever cut off.

use super::{
    Dice,
    plots::{Area, Plots},
    solid_grid,
};
use crate::grid::{Cell, Direction, Grid};

pub(super) fn dig(width: i32, height: i32, loops: f64, dice: &mut Dice) -> Grid {
    let plots = Plots::new(width, height, dice);
    let mut grid = solid_grid(width, height);
    let hearts: Vec<Cell> = plots.areas.iter().map(|&plot| cavern(&mut grid, plot, dice)).collect();
    for (from, way, to) in plots.links(loops, dice) {
        // Crossing between the plots at any point bends the tunnel.
        let Area { columns, rows } = plots.areas[from];
        let bend = if way == Direction::East {
            Cell::new(columns.last + 1, rows.any(dice))
        } else {
            Cell::new(columns.any(dice), rows.last + 1)
        };
        for end in [from, to] {
            tunnel(&mut grid, hearts[end], bend, plots.areas[end], dice);
        }
    }
    erode(&mut grid);
    grid
}

/// Grows a hollow from a cell of the plot, and returns that cell.
fn cavern(grid: &mut Grid, plot: Area, dice: &mut Dice) -> Cell {
    // The mean of two throws keeps most caverns off the plot's straight edges.
    let heart = Cell::new(
        plot.columns.any(dice).midpoint(plot.columns.any(dice) + 1),
        plot.rows.any(dice).midpoint(plot.rows.any(dice) + 1),
    );
    let room = plot.columns.length() * plot.rows.length();
    let mut to_dig = (room * dice.between(20, 60) / 100).max(3).min(room);
    // A cell is listed once for each open neighbour, which rounds the hollow.
    let mut face = vec![heart];
    while to_dig > 0 {
        let cell = face.swap_remove(dice.below(face.len()));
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
fn tunnel(grid: &mut Grid, mut cell: Cell, end: Cell, plot: Area, dice: &mut Dice) {
    while cell != end {
        let (across, down) = (end.x - cell.x, end.y - cell.y);
        if dice.between(1, across.abs() + down.abs()) <= across.abs() {
            cell.x += across.signum();
        } else {
            cell.y += down.signum();
        }
        grid.set_solid(cell, false);
        let nook = cell.neighbour(Direction::SQUARE[dice.below(4)]);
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
