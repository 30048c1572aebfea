//! Slow and plain answers to check against.

use glam::DVec2;

use crate::{
    grid::{Direction, Grid},
    navigation::{Passage, Route, centre},
};

/// Every solid cell and wall, as a box by two opposite corners.
fn boxes(grid: &Grid) -> Vec<[DVec2; 2]> {
    let mut boxes = Vec::new();
    for cell in grid.cells() {
        if grid.is_solid(cell) {
            boxes.push([centre(cell) - 0.5, centre(cell) + 0.5]);
        }
        for side in Direction::SQUARE.into_iter().filter(|&side| grid.has_wall(cell, side)) {
            let middle = centre(cell).midpoint(centre(cell.neighbour(side)));
            let half = (middle - centre(cell)).perp().abs();
            boxes.push([middle - half, middle + half]);
        }
    }
    boxes
}

/// The distance from a line to the nearest wall. The distance to a box is convex along the line, so
/// a ternary search finds its minimum.
pub fn clearance(grid: &Grid, a: DVec2, b: DVec2) -> f64 {
    let to_box = |[low, high]: [DVec2; 2]| {
        let at = |share: f64| a.lerp(b, share).distance(a.lerp(b, share).clamp(low, high));
        let (mut from, mut to) = (0.0, 1.0);
        for _ in 0..70 {
            let third = (to - from) / 3.0;
            if at(from + third) < at(to - third) { to -= third } else { from += third }
        }
        at(from)
    };
    // No test has an agent of radius 2.
    let is_near = |[low, high]: &[DVec2; 2]| {
        low.cmple(a.max(b) + 2.0).all() && high.cmpge(a.min(b) - 2.0).all()
    };
    boxes(grid).into_iter().filter(is_near).map(to_box).fold(2.0, f64::min)
}

pub fn route_clearance(grid: &Grid, route: &Route) -> f64 {
    let walked = route.segments().filter(|(_, to)| to.passage == Passage::Walk);
    walked.map(|(from, to)| clearance(grid, from, to.at)).fold(2.0, f64::min)
}

/// The shortest way over `points` from the first to the last, by Bellman-Ford.
pub fn shortest(points: &[DVec2], is_joined: impl Fn(usize, usize) -> bool) -> Option<f64> {
    let all = 0..points.len();
    let pairs = all.clone().flat_map(|from| all.clone().map(move |to| (from, to)));
    let edges: Vec<_> = pairs.filter(|&(from, to)| is_joined(from, to)).collect();
    let mut lengths = vec![f64::INFINITY; points.len()];
    lengths[0] = 0.0;
    for &(from, to) in edges.iter().cycle().take(edges.len() * points.len()) {
        lengths[to] = lengths[to].min(lengths[from] + points[from].distance(points[to]));
    }
    lengths.pop().filter(|length| length.is_finite())
}
