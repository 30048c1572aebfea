//! How far apart two cells are over open ground, in any tiling.

use super::{heading::DIAGONAL, heuristic::Heuristic};
use crate::grid::{Cell, Tiling};

/// The distance by the measure of `heuristic`, which must work on the tiling.
#[inline]
pub(crate) fn distance(tiling: Tiling, heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
    if tiling == Tiling::Square {
        square_distance(heuristic, from, to)
    } else {
        slanted_distance(tiling, heuristic, from, to)
    }
}

#[inline]
fn square_distance(heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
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

/// The distance among hexagons or triangles. It is not inlined, so that searches over squares do
/// not pay for it.
#[inline(never)]
fn slanted_distance(tiling: Tiling, heuristic: Heuristic, from: Cell, to: Cell) -> f64 {
    let gap = |axis: fn(Cell) -> i32| (axis(from) - axis(to)).abs();
    let (dx, dy) = (gap(|at| at.x), gap(|at| at.y));
    match (heuristic, tiling) {
        // A step into the next column also moves half a row up or down.
        (Heuristic::Manhattan, Tiling::Hex) => {
            dx.max(dx.midpoint(gap(|at| half_steps_down(Tiling::Hex, at)))).into()
        }
        // A triangle's sides lie on three sets of parallel lines, and each step crosses one line.
        (Heuristic::Manhattan, _) => {
            (dy + gap(|at| (at.x + at.y) >> 1) + gap(|at| (at.x - at.y + 1) >> 1)).into()
        }
        (Heuristic::Euclidean, _) => f64::from(squared_half_steps(tiling, from, to)).sqrt() / 2.0,
        (Heuristic::Octile | Heuristic::Chebyshev | Heuristic::Zero, _) => 0.0,
    }
}

/// The square of the distance in half steps, which is a whole number in every tiling.
pub(crate) fn squared_half_steps(tiling: Tiling, from: Cell, to: Cell) -> i32 {
    let column = if tiling == Tiling::Square { 4 } else { 3 };
    column * (from.x - to.x).pow(2)
        + (half_steps_down(tiling, from) - half_steps_down(tiling, to)).pow(2)
}

fn half_steps_down(tiling: Tiling, Cell { x, y }: Cell) -> i32 {
    match tiling {
        Tiling::Square => 2 * y,
        Tiling::Hex => 2 * y + (x & 1),
        Tiling::Triangle => 3 * y - ((x ^ y) & 1),
    }
}
