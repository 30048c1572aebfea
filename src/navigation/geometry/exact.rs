//! Positions in whole numbers. Corners on a grid line up all the time, and rounding would put them
//! now on one side of a line and now on the other.

use glam::{DVec2, I64Vec2};

pub(crate) type Exact = I64Vec2;

/// Units to a cell. The largest level's coordinates still fit an `f64` exactly.
pub(crate) const UNITS: i64 = 10_000_000_000;

pub(crate) fn exact(point: DVec2) -> Exact {
    (point * UNITS as f64).round().as_i64vec2()
}

pub(crate) fn in_cells(point: Exact) -> DVec2 {
    point.as_dvec2() / UNITS as f64
}

/// 1 if `point` is left of the line from `a` to `b`, -1 if right of it, and 0 if on it.
/// Left and anticlockwise are meant as if y pointed up, as the libraries have it.
#[inline]
pub(crate) fn side(a: Exact, b: Exact, point: Exact) -> i8 {
    let product = |p: i64, q: i64| i128::from(p) * i128::from(q);
    product(b.x - a.x, point.y - a.y).cmp(&product(b.y - a.y, point.x - a.x)) as i8
}
