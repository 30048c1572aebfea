//! Lengths as integers, for the quick searches on squares that all cost the same.

use std::f64::consts::SQRT_2;

use super::{
    diagonals::Diagonals,
    heuristic::Heuristic,
    node::{Node, NodeLabel},
};
use crate::grid::Cell;

/// The lengths of a straight and of a diagonal step. Their ratio is within 0.0000004 of √2.
pub(crate) const STRAIGHT_UNITS: u64 = 985;
pub(crate) const DIAGONAL_UNITS: u64 = 1393;
/// The multiplicative inverse of `DIAGONAL_UNITS`, modulo `STRAIGHT_UNITS`.
const INVERSE: u64 = 577;
const _: () = assert!(DIAGONAL_UNITS * INVERSE % STRAIGHT_UNITS == 1);

#[inline]
pub(crate) fn step_length(heading: usize) -> u64 {
    [STRAIGHT_UNITS, DIAGONAL_UNITS][heading % 2]
}

/// Converts a length to cells. The remainder tells how many steps were diagonal, so the result is
/// exact for fewer than `STRAIGHT_UNITS` diagonal steps.
fn in_cells(length: u64) -> f64 {
    let diagonals = length * INVERSE % STRAIGHT_UNITS;
    ((length - diagonals * DIAGONAL_UNITS) / STRAIGHT_UNITS) as f64 + diagonals as f64 * SQRT_2
}

pub(crate) fn state_in_cells(node: Node, parent: Node, g: u64, h: u64) -> NodeLabel {
    NodeLabel::new(node, parent, in_cells(g), in_cells(h)).ordered(in_cells(g + h))
}

/// A heuristic as two factors: one on the longer and one on the shorter of the distances along the
/// axes.
#[derive(Clone, Copy)]
pub(crate) struct IntegerHeuristic(u64, u64);

impl IntegerHeuristic {
    /// Returns `None` unless the heuristic is consistent and can be written in integers.
    pub fn of(heuristic: Heuristic, diagonals: Diagonals) -> Option<Self> {
        match heuristic {
            Heuristic::Manhattan if diagonals == Diagonals::Never => {
                Some(Self(STRAIGHT_UNITS, STRAIGHT_UNITS))
            }
            Heuristic::Octile => Some(Self(STRAIGHT_UNITS, DIAGONAL_UNITS - STRAIGHT_UNITS)),
            Heuristic::Chebyshev => Some(Self(STRAIGHT_UNITS, 0)),
            Heuristic::Zero => Some(Self(0, 0)),
            Heuristic::Manhattan | Heuristic::Euclidean => None,
        }
    }

    #[inline]
    pub fn estimate(self, from: Cell, to: Cell) -> u64 {
        let (dx, dy) = (from.x.abs_diff(to.x), from.y.abs_diff(to.y));
        self.0 * u64::from(dx.max(dy)) + self.1 * u64::from(dx.min(dy))
    }
}
