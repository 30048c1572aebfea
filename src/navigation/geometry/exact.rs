//! Positions as integers. Corners on a grid are often exactly in line, and rounding would put such
//! a corner sometimes on one side of the line and sometimes on the other.

use glam::{DVec2, I64Vec2};

pub(crate) type Exact = I64Vec2;

/// The number of units in a cell. The largest level's coordinates still fit an `f64` exactly.
pub(crate) const UNITS: i64 = 10_000_000_000;

pub(crate) fn exact(point: DVec2) -> Exact {
    (point * UNITS as f64).round().as_i64vec2()
}

pub(crate) fn in_cells(point: Exact) -> DVec2 {
    point.as_dvec2() / UNITS as f64
}

/// Returns 1 if `point` is left of the line from `a` to `b`, -1 if it is right of it, and 0 if it
/// is on it. Here "left" and "anticlockwise" assume that y points up, as the geometry libraries do.
#[inline]
pub(crate) fn side(a: Exact, b: Exact, point: Exact) -> i8 {
    let product = |p: i64, q: i64| i128::from(p) * i128::from(q);
    product(b.x - a.x, point.y - a.y).cmp(&product(b.y - a.y, point.x - a.x)) as i8
}
