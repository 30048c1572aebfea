//! The outlines of cells and walls, as SVG path data.

use std::fmt::Write;

use crate::grid::{Cell, Direction, Grid, Point, Tiling};

/// Rounds to a thousandth of a cell, which keeps the file short.
pub(super) fn rounded(length: f32) -> f64 {
    (f64::from(length) * 1000.0).round() / 1000.0 + 0.0
}

pub(super) fn coordinates(point: Point) -> String {
    format!("{} {}", rounded(point.x), rounded(point.y))
}

pub(super) fn line(points: impl IntoIterator<Item = Point>) -> String {
    format!("M{}", points.into_iter().map(coordinates).collect::<Vec<_>>().join("L"))
}

pub(super) fn floor(grid: &Grid) -> String {
    match grid.tiling() {
        Tiling::Square => format!("M0 0H{}V{}H0Z", grid.width(), grid.height()),
        // A single column of triangles is not connected, so it has no single outline.
        _ if grid.width() == 1 => area(grid, |_| true),
        tiling => outline(tiling, Cell::default(), |cell| grid.contains(cell)),
    }
}

/// The start and length of each unbroken stretch, so that a long wall is one stroke.
fn stretches(length: i32, is_set: impl Fn(i32) -> bool) -> impl Iterator<Item = (i32, i32)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = (end..length).find(|&at| is_set(at))?;
        end = (start..length).find(|&at| !is_set(at)).unwrap_or(length);
        Some((start, end - start))
    })
}

pub(super) fn area(grid: &Grid, covers: impl Fn(Cell) -> bool) -> String {
    let mut path = String::new();
    for y in 0..grid.height() {
        for (x, length) in stretches(grid.width(), |x| covers(Cell::new(x, y))) {
            if grid.tiling() == Tiling::Square {
                let _ = write!(path, "M{x} {y}h{length}v1h-{length}z");
            } else {
                let is_inside = |cell: Cell| cell.y == y && (x..x + length).contains(&cell.x);
                path += &outline(grid.tiling(), Cell::new(x, y), is_inside);
            }
        }
    }
    path
}

/// The path of all thin walls and the boundary.
pub(super) fn walls(grid: &Grid) -> String {
    let (tiling, mut path) = (grid.tiling(), floor(grid));
    if tiling != Tiling::Square {
        let inner = grid.standing_walls().filter(|&(cell, side)| {
            grid.contains(cell) && grid.contains(grid.neighbour(cell, side))
        });
        path.extend(inner.map(|(cell, side)| line(tiling.ends(cell, side))));
        return path;
    }
    let stands = |x, y, side| grid.has_standing_wall(Cell::new(x, y), side);
    for y in 1..grid.height() {
        for (x, length) in stretches(grid.width(), |x| stands(x, y, Direction::North)) {
            let _ = write!(path, "M{x} {y}h{length}");
        }
    }
    for x in 1..grid.width() {
        for (y, length) in stretches(grid.height(), |y| stands(x, y, Direction::West)) {
            let _ = write!(path, "M{x} {y}v{length}");
        }
    }
    path
}

/// Traces the outline of connected cells clockwise, starting from `first`, which is on their edge.
fn outline(tiling: Tiling, first: Cell, is_inside: impl Fn(Cell) -> bool) -> String {
    let is_edge = |&(cell, side): &(Cell, Direction)| !is_inside(tiling.neighbour(cell, side));
    let following = |cell: Cell, side: Direction| {
        let sides = tiling.sides(cell);
        (cell, sides[(sides.iter().take_while(|&&other| other != side).count() + 1) % sides.len()])
    };
    let start = tiling.sides(first).iter().map(|&side| (first, side)).find(is_edge);
    let edges = std::iter::successors(start, |&(cell, side)| {
        let mut next = following(cell, side);
        // Turn around the corner, through each cell that meets there.
        while !is_edge(&next) {
            next = following(tiling.neighbour(next.0, next.1), next.1.opposite());
        }
        Some(next).filter(|&next| Some(next) != start)
    });
    line(edges.map(|(cell, side)| tiling.ends(cell, side)[0])) + "z"
}
