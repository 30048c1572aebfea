//! The way between two cells over open ground: diagonal first, then straight.

use std::f64::consts::SQRT_2;

use super::{
    Diagonals,
    board::{Board, along, heading_of},
    graph::Node,
};
use crate::grid::Cell;

/// The heading and the steps of each leg. Without diagonals, the first is vertical.
#[inline]
pub(super) fn legs(diagonals: Diagonals, from: Cell, to: Cell) -> [(usize, i32); 2] {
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

/// Every cell of a route over plain ground, and its length.
pub(super) fn plain_path(board: &Board, route: &[Node]) -> (Vec<Cell>, f64) {
    let Some(&start) = route.first() else { return (Vec::new(), 0.0) };
    let start = board.cell(start);
    let (mut from, mut steps) = (start, [0, 0]);
    for to in route[1..].iter().map(|&node| board.cell(node)) {
        for (heading, count) in legs(board.diagonals, from, to) {
            steps[heading % 2] += count;
        }
        from = to;
    }
    let mut path = Vec::with_capacity((steps[0] + steps[1]) as usize + 1);
    path.push(start);
    from = start;
    for to in route[1..].iter().map(|&node| board.cell(node)) {
        for (heading, count) in legs(board.diagonals, from, to) {
            path.extend((0..count).map(|step| along(from, heading, step + 1)));
            from = along(from, heading, count);
        }
    }
    (path, f64::from(steps[0]) + f64::from(steps[1]) * SQRT_2)
}
