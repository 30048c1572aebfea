//! What a pointer means on the floor of any tiling. A post is a corner, where walls meet.

use crate::grid::{Cell, Direction, Point, Tiling};

/// How near the pointer must come to mean a wall, in cells, or a post, in lengths of a wall.
const REACH: f32 = 0.3;
/// More than rounding, and less than any true difference between places.
const SLACK: f32 = 0.05;

pub(super) type Wall = (Cell, Direction);

/// By its usual name.
pub(crate) fn nearest_wall(tiling: Tiling, point: Point) -> Wall {
    let (cell, side) = tiling.side_at(point);
    tiling.wall(cell, side)
}

pub(crate) fn nearest_post(tiling: Tiling, point: Point) -> Point {
    let distance = |post: &Point| (*post - point).length();
    let corners = tiling.corners(tiling.cell_at(point));
    corners.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(point)
}

pub(super) fn is_at_post(tiling: Tiling, point: Point) -> bool {
    let gap = nearest_post(tiling, point) - point;
    gap.x.abs().max(gap.y.abs()) < REACH * tiling.side_length()
}

pub(super) fn is_at_wall(tiling: Tiling, point: Point) -> bool {
    let (cell, side) = tiling.side_at(point);
    !is_at_post(tiling, point) && 0.5 - (point - tiling.centre(cell)).dot(side.unit()) < REACH
}

/// Neighbour to neighbour, as close to the straight line as can be. Both ends are included.
pub(in crate::level) fn cells_between(
    tiling: Tiling,
    from: Cell,
    to: Cell,
) -> impl Iterator<Item = Cell> {
    let line = [from, to].map(|end| tiling.centre(end));
    std::iter::successors(Some(from), move |&cell| {
        let steps = tiling.neighbours(cell).map(|(_, next)| (next, tiling.centre(next)));
        step_along(line, tiling.centre(cell), steps).map(|(next, _)| next)
    })
}

/// From post to post, as close to the straight line as can be.
pub(super) fn walls_between(tiling: Tiling, from: Point, to: Point) -> impl Iterator<Item = Wall> {
    let mut post = from;
    std::iter::from_fn(move || {
        let (wall, next) = step_along([from, to], post, walls_from(tiling, post))?;
        post = next;
        Some(wall)
    })
}

/// The walls around the cells between two posts, and if asked those among them.
/// A box too thin to hold a cell is a line.
pub(super) fn walls_of_box(tiling: Tiling, from: Point, to: Point, is_filled: bool) -> Vec<Wall> {
    let is_within = |at: f32, a: f32, b: f32| a.min(b) + SLACK < at && at < a.max(b) - SLACK;
    let is_inside = |cell: Cell| {
        let centre = tiling.centre(cell);
        is_within(centre.x, from.x, to.x) && is_within(centre.y, from.y, to.y)
    };
    let (low, high) = tiling.cell_at(from).box_with(tiling.cell_at(to));
    let near = cells_of_box(Cell::new(low.x - 1, low.y - 1), Cell::new(high.x + 1, high.y + 1));
    let mut walls = Vec::new();
    for cell in near.filter(|&cell| is_inside(cell)) {
        for (side, across) in tiling.neighbours(cell) {
            if !is_inside(across) || is_filled && side.is_canonical() {
                walls.push(tiling.wall(cell, side));
            }
        }
    }
    if walls.is_empty() { walls_between(tiling, from, to).collect() } else { walls }
}

/// In reading order.
pub(super) fn cells_of_box(low: Cell, high: Cell) -> impl Iterator<Item = Cell> {
    (low.y..=high.y).flat_map(move |y| (low.x..=high.x).map(move |x| Cell::new(x, y)))
}

/// Each wall that ends at a post, with its other end. Among hexagons, some come twice.
fn walls_from(tiling: Tiling, post: Point) -> impl Iterator<Item = (Wall, Point)> {
    tiling.directions().iter().map(move |across| {
        let middle = post + across.unit().turned() * (tiling.side_length() / 2.0);
        let wall = nearest_wall(tiling, middle);
        let [one, other] = tiling.ends(wall.0, wall.1);
        (wall, if (one - post).length() < SLACK { other } else { one })
    })
}

/// Of the steps that lead nearer to the line's end, the one that keeps closest to the line.
fn step_along<Step>(
    [from, to]: [Point; 2],
    at: Point,
    steps: impl Iterator<Item = (Step, Point)>,
) -> Option<(Step, Point)> {
    let leads_nearer = |next: Point| (next - at).dot(to - (at + next) * 0.5) > SLACK;
    let off_line = |next: Point| (next - from).dot((to - from).turned()).abs();
    let drop = |next: Point| (next.y - at.y).abs();
    steps.filter(|step| leads_nearer(step.1)).min_by(|&(_, a), &(_, b)| {
        off_line(a).total_cmp(&off_line(b)).then(drop(a).total_cmp(&drop(b)))
    })
}
