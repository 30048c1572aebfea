//! Turns a route of nodes into cells. Over open ground a path goes diagonally first, then straight.

use std::f64::consts::SQRT_2;

use super::{
    board::Board,
    diagonals::Diagonals,
    heading::{along, heading_of},
    node::Node,
};
use crate::grid::Cell;

/// The heading and the number of steps of the two segments between two cells. Without diagonals,
/// the first segment is vertical.
#[inline]
pub(crate) fn segments(diagonals: Diagonals, from: Cell, to: Cell) -> [(usize, i32); 2] {
    let (dx, dy) = (to.x - from.x, to.y - from.y);
    let (across, down) = (if dx < 0 { 6 } else { 2 }, if dy < 0 { 0 } else { 4 });
    if diagonals == Diagonals::Never {
        return [(down, dy.abs()), (across, dx.abs())];
    }
    let excess = dx.abs() - dy.abs();
    [
        (heading_of(dx | 1, dy | 1), dx.abs().min(dy.abs())),
        (if excess > 0 { across } else { down }, excess.abs()),
    ]
}

/// Every cell of a route whose nodes may be jumps apart, and the route's length.
pub(crate) fn path_from_jumps(board: &Board, route: &[Node]) -> (Vec<Cell>, f64) {
    let cells = || route.iter().map(|&node| board.cell(node));
    let Some(start) = cells().next() else { return (Vec::new(), 0.0) };
    let has_diagonals = board.diagonals != Diagonals::Never;
    let (mut cell, mut steps, mut diagonals) = (start, 0, 0);
    for to in cells().skip(1) {
        let (dx, dy) = ((to.x - cell.x).abs(), (to.y - cell.y).abs());
        let slanted = if has_diagonals { dx.min(dy) } else { 0 };
        (cell, steps, diagonals) = (to, steps + dx + dy - slanted, diagonals + slanted);
    }
    let mut path = Vec::with_capacity(steps as usize + 1);
    path.push(start);
    cell = start;
    for to in cells().skip(1) {
        for (heading, steps) in segments(board.diagonals, cell, to) {
            let from = cell;
            path.extend((0..steps).map(|step| along(from, heading, step + 1)));
            cell = along(from, heading, steps);
        }
    }
    (path, f64::from(steps - diagonals) + f64::from(diagonals) * SQRT_2)
}

/// The same as [`path_from_jumps`], but quicker, for a route whose nodes are one step apart.
pub(crate) fn path_from_steps(board: &Board, route: &[Node]) -> (Vec<Cell>, f64) {
    let path: Vec<Cell> = route.iter().map(|&node| board.cell(node)).collect();
    let diagonals = path.windows(2).filter(|step| step[0].x != step[1].x && step[0].y != step[1].y);
    let (diagonals, steps) = (diagonals.count(), path.len().saturating_sub(1));
    (path, (steps - diagonals) as f64 + diagonals as f64 * SQRT_2)
}
