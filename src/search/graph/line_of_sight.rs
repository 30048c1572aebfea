//! Straight lines from centre to centre, for Theta*.

use std::cmp::Ordering;

use super::{board::Board, diagonals::Diagonals, heading::heading_of, node::Node};
use crate::grid::{Cell, Point, Tiling};

/// Whether the line between two cells' centres crosses no wall, and enters only ground of one cost.
#[inline]
pub(crate) fn has_line_of_sight(board: &Board, from: Node, to: Node) -> bool {
    if board.grid.tiling() == Tiling::Square {
        is_clear_over_squares(board, from, to)
    } else {
        // A line through a corner needs room on both sides of it.
        [1, -1].into_iter().all(|lean| is_clear_leaning(board, from, to, lean))
    }
}

#[inline]
fn is_clear_over_squares(board: &Board, from: Node, to: Node) -> bool {
    let (start, end) = (board.cell(from), board.cell(to));
    let (dx, dy) = (end.x - start.x, end.y - start.y);
    let (across, down) = (heading_of(dx, 0), heading_of(0, dy));
    let (mut node, mut columns, mut rows) = (from, 0, 0);
    while node != to {
        let crossing = ((2 * columns + 1) * dy.abs()).cmp(&((2 * rows + 1) * dx.abs()));
        columns += i32::from(crossing.is_le());
        rows += i32::from(crossing.is_ge());
        let heading = match crossing {
            Ordering::Less => across,
            Ordering::Greater => down,
            Ordering::Equal => heading_of(dx, dy),
        };
        let can_pass = if crossing.is_eq() && board.diagonals == Diagonals::Never {
            [(across, down), (down, across)].into_iter().all(|(first, second)| {
                board.can_move(node, first) && board.can_move(board.neighbour(node, first), second)
            })
        } else {
            board.can_move(node, heading)
        };
        node = board.neighbour(node, heading);
        if !can_pass || board.cost(node).total_cmp(&board.cost(to)).is_ne() {
            return false;
        }
    }
    true
}

/// Follows the line over hexagons or triangles, shifted by a tiny amount: to its left for a `lean`
/// of 1, and to its right for -1.
#[inline(never)]
fn is_clear_leaning(board: &Board, from: Node, to: Node, lean: i32) -> bool {
    let (grid, tiling) = (&board.grid, board.grid.tiling());
    let (mut cell, end) = (board.cell(from), board.cell(to));
    let [(x, y), (end_x, end_y)] = [cell, end].map(|cell| on_lattice(tiling.centre(cell)));
    let to_the_right = |corner: Point| {
        let (corner_x, corner_y) = on_lattice(corner);
        2 * ((end_x - x) * (corner_y - y) - (end_y - y) * (corner_x - x)) + lean
    };
    while cell != end {
        let mut exit = None;
        for (side, next) in tiling.neighbours(cell) {
            let [first, second] = tiling.ends(cell, side).map(to_the_right);
            let runs_along = first == lean && second == lean;
            if runs_along && !grid.can_step(cell, side) {
                return false;
            }
            if first < 0 && second > 0 && grid.can_step(cell, side) {
                exit = Some(next);
            }
        }
        let is_alike =
            |&next: &Cell| board.cost(board.node(next)).total_cmp(&board.cost(to)).is_eq();
        let Some(next) = exit.filter(is_alike) else { return false };
        cell = next;
    }
    true
}

/// Scales a point so that the centres and corners of hexagons and triangles have integer
/// coordinates.
fn on_lattice(point: Point) -> (i32, i32) {
    ((point.x * 3.0 / Point::SIN_60).round() as i32, (point.y * 2.0).round() as i32)
}
