//! Headings: the eight ways out of a cell, numbered clockwise from north. A `u8` holds a set of
//! them, with a bit for each.

use crate::grid::{Cell, Direction};

/// The offset of each heading. Among squares the odd headings are diagonal. Hexagons and triangles
/// use all but east and west.
pub(crate) const OFFSETS: [(i32, i32); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// The length of a diagonal step: √2 rounded to 36 binary places, so that sums are exact and equal
/// paths tie.
pub(crate) const DIAGONAL: f64 = (std::f64::consts::SQRT_2 * PLACES).round() / PLACES;
const PLACES: f64 = (1u64 << 36) as f64;

/// The headings in a set that has a bit for each.
pub(crate) fn headings(mut set: u8) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        (set != 0).then(|| {
            let heading = set.trailing_zeros() as usize;
            set &= set - 1;
            heading
        })
    })
}

/// The heading whose offset has these signs. They must not both be 0.
pub(crate) fn heading_of(dx: i32, dy: i32) -> usize {
    [7, 0, 1, 6, 0, 2, 5, 4, 3][(dy.signum() * 3 + dx.signum() + 4) as usize]
}

#[inline]
pub(crate) fn along(cell: Cell, heading: usize, steps: i32) -> Cell {
    let (dx, dy) = OFFSETS[heading];
    Cell::new(cell.x + dx * steps, cell.y + dy * steps)
}

pub(crate) fn heading_through(side: Direction) -> usize {
    let (dx, dy) = side.offset();
    heading_of(dx, dy)
}
