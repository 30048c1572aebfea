//! How far apart two cells are over open ground, in any tiling.

use super::{Heuristic, board::DIAGONAL};
use crate::grid::{Cell, Tiling};

/// The heuristic must work on the tiling.
#[inline]
pub(super) fn span(tiling: Tiling, heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
    if tiling == Tiling::Square {
        square_span(heuristic, from, to)
    } else {
        slanted_span(tiling, heuristic, from, to)
    }
}

#[inline]
fn square_span(heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
    let (dx, dy) = ((from.x - to.x).abs(), (from.y - to.y).abs());
    let (long, short) = (f64::from(dx.max(dy)), f64::from(dx.min(dy)));
    match heuristic {
        Heuristic::Manhattan => long + short,
        Heuristic::Octile => long + (DIAGONAL - 1.0) * short,
        Heuristic::Euclidean => (long * long + short * short).sqrt(),
        Heuristic::Chebyshev => long,
        Heuristic::Zero => 0.0,
    }
}

/// Out of line, so that searches over squares do not pay for it.
#[inline(never)]
fn slanted_span(tiling: Tiling, heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
    let gap = |axis: fn(Cell) -> i32| (axis(from) - axis(to)).abs();
    let (dx, dy) = (gap(|at| at.x), gap(|at| at.y));
    match (heuristic, tiling) {
        // Each column crossed gains half a row for nothing.
        (Heuristic::Manhattan, Tiling::Hex) => {
            dx.max(dx.midpoint(gap(|at| halves_down(Tiling::Hex, at)))).into()
        }
        // A triangle's sides lie on three sets of parallel lines, and each step crosses one line.
        (Heuristic::Manhattan, _) => {
            (dy + gap(|at| (at.x + at.y) >> 1) + gap(|at| (at.x - at.y + 1) >> 1)).into()
        }
        (Heuristic::Euclidean, _) => f64::from(squared_halves(tiling, from, to)).sqrt() / 2.0,
        (Heuristic::Octile | Heuristic::Chebyshev | Heuristic::Zero, _) => 0.0,
    }
}

/// The square of the distance in half steps, which is a whole number in every tiling.
pub(super) fn squared_halves(tiling: Tiling, from: Cell, to: Cell) -> i32 {
    let column = if tiling == Tiling::Square { 4 } else { 3 };
    column * (from.x - to.x).pow(2) + (halves_down(tiling, from) - halves_down(tiling, to)).pow(2)
}

fn halves_down(tiling: Tiling, Cell { x, y }: Cell) -> i32 {
    match tiling {
        Tiling::Square => 2 * y,
        Tiling::Hex => 2 * y + (x & 1),
        Tiling::Triangle => 3 * y - ((x ^ y) & 1),
    }
}
