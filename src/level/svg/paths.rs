//! The outlines of cells and walls, as SVG path data.

use std::{fmt::Write, ops::Range};

use crate::grid::{Cell, Direction, Grid, Point, Tiling};

/// To a thousandth of a cell, which keeps the file short.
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
    if grid.tiling() == Tiling::Square {
        return format!("M0 0H{}V{}H0Z", grid.width(), grid.height());
    }
    area(grid, |_| true)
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
            path += &match grid.tiling() {
                Tiling::Square => format!("M{x} {y}h{length}v1h-{length}z"),
                tiling => strip(tiling, y, x..x + length),
            };
        }
    }
    path
}

/// With the boundary.
pub(super) fn walls(grid: &Grid) -> String {
    let tiling = grid.tiling();
    if tiling != Tiling::Square {
        return grid.standing_walls().map(|(cell, side)| line(tiling.ends(cell, side))).collect();
    }
    let mut path = floor(grid);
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

/// The outline of a stretch of hexagons or triangles: along its top, and back along its bottom.
fn strip(tiling: Tiling, y: i32, columns: Range<i32>) -> String {
    let (mut top, mut bottom) = (Vec::new(), Vec::new());
    let is_inside = |cell: Cell| cell.y == y && columns.contains(&cell.x);
    for cell in columns.clone().map(|x| Cell::new(x, y)) {
        for (side, _) in tiling.neighbours(cell).filter(|&(_, other)| !is_inside(other)) {
            let corners = if side.offset().1 < 0 { &mut top } else { &mut bottom };
            corners.push(tiling.ends(cell, side)[0]);
        }
    }
    // Clockwise, the sides that face up run to the right, and the others to the left.
    top.sort_by(|a, b| a.x.total_cmp(&b.x));
    bottom.sort_by(|a, b| b.x.total_cmp(&a.x));
    line(top.into_iter().chain(bottom)) + "z"
}
