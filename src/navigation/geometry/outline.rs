//! The space that an agent's centre can be in: the level less its walls, expanded by the radius.

use std::f64::consts::SQRT_2;

use i_overlay::{
    core::{
        fill_rule::FillRule,
        overlay::{Overlay, ShapeType},
        overlay_rule::OverlayRule,
    },
    i_float::int::point::IntPoint,
};

use super::{
    exact::{Exact, UNITS, in_cells},
    obstacles::{LEAST_RADIUS, Obstacles, cell_at},
};
use crate::{grid::Cell, navigation::error::NavigationError, work::Budget};

/// The limit on [`overlap_estimate`]. At the default radius it admits a maze of 900 cells a side.
const MOST_OVERLAPS: u64 = 3_000_000;

/// Fails if merging the expanded walls would take too long.
pub(crate) async fn check_walls(
    obstacles: &Obstacles,
    radius: f64,
    budget: &Budget,
) -> Result<(), NavigationError> {
    if overlap_estimate(obstacles, radius, budget).await > MOST_OVERLAPS {
        return Err(NavigationError::TooManyWalls { radius });
    }
    Ok(())
}

/// The outlines of the free space, as closed rings that have it on their left. The level should
/// have passed [`check_walls`].
pub(crate) async fn free_space_rings(
    obstacles: &Obstacles,
    radius: f64,
    budget: &Budget,
) -> Vec<Vec<Exact>> {
    let grid = obstacles.grid();
    let mut overlay = Overlay::<i64>::new(0);
    let mut add = |ring: [Exact; 8], kind| {
        overlay.add_contour(&ring.map(|point| IntPoint::new(point.x, point.y)), kind);
    };
    let whole = Cell::new(grid.width(), grid.height());
    add(expanded(Cell::default(), whole, (0, 0)), ShapeType::Subject);
    let margin = margin(radius);
    for y in 0..=grid.height() {
        for (first, (side, run)) in obstacles.walls_in_row(y) {
            if !obstacles.has_wall(first.along(run, -1), side) {
                let mut last = first;
                while obstacles.has_wall(last, side) {
                    last = last.neighbour(run);
                }
                add(expanded(first, last, margin), ShapeType::Clip);
            }
        }
        budget.spend(grid.width() as usize).await;
    }
    let point = |point: &IntPoint<i64>| Exact::new(point.x, point.y);
    // This one call into the library cannot pause.
    let shapes = overlay.overlay(OverlayRule::Difference, FillRule::NonZero);
    budget.spend(grid.cell_count()).await;
    shapes
        .iter()
        // Only the faces of solid cells are expanded, so the inside of a large block would count as
        // free too.
        .filter(|shape| grid.is_open(cell_at(in_cells(point(&shape[0][0])))))
        .flatten()
        .map(|ring| ring.iter().map(point).collect())
        .collect()
}

/// How far a wall grows to each side, and how far its faces then reach past its ends.
///
/// Up to a radius of 0.5 the corners are square, which closes no gap and halves the number of
/// vertices. A wider agent gets an octagon around its circle. Both numbers are even, so that
/// slanted faces cross at integer coordinates.
fn margin(radius: f64) -> (i64, i64) {
    let even = |cells: f64| 2 * (cells * (UNITS / 2) as f64 - 1e-3).ceil() as i64;
    let mut depth = even(radius.max(LEAST_RADIUS));
    // A gap just as wide as the agent must keep some area.
    if depth % (UNITS / 2) == 0 {
        depth -= 2;
    }
    (depth, if radius <= 0.5 { depth } else { even(radius * (SQRT_2 - 1.0)) })
}

/// The rectangle between two posts, grown by a [`margin`], as an anticlockwise ring.
fn expanded(first: Cell, last: Cell, (depth, reach): (i64, i64)) -> [Exact; 8] {
    let [low, high] = [first, last].map(|post| Exact::new(post.x.into(), post.y.into()) * UNITS);
    [
        (low.x - depth, low.y - reach),
        (low.x - reach, low.y - depth),
        (high.x + reach, low.y - depth),
        (high.x + depth, low.y - reach),
        (high.x + depth, high.y + reach),
        (high.x + reach, high.y + depth),
        (low.x - reach, high.y + depth),
        (low.x - depth, high.y + reach),
    ]
    .map(Exact::from)
}

/// Roughly how many pairs of walls overlap once they are expanded. The time for their union grows
/// with this.
async fn overlap_estimate(obstacles: &Obstacles, radius: f64, budget: &Budget) -> u64 {
    let bucket = |coordinate: i32| (f64::from(coordinate) / (1.0 + 2.0 * radius)) as usize;
    let (columns, rows) = (bucket(obstacles.grid().width()), bucket(obstacles.grid().height()));
    let mut counts = vec![0u32; (columns + 1) * (rows + 1)];
    for y in 0..=obstacles.grid().height() {
        for (post, _) in obstacles.walls_in_row(y) {
            counts[bucket(post.y) * (columns + 1) + bucket(post.x)] += 1;
        }
        budget.spend(obstacles.grid().width() as usize).await;
    }
    counts.iter().map(|&count| u64::from(count).pow(2)).sum()
}
