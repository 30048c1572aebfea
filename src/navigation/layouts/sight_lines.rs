//! A quick estimate of how many edges the points of visibility would have, from a sample of the
//! pairs of corners. It needs no mesh, which takes seconds to make on a large level.

use glam::{DVec2, IVec2};
use rand_pcg::{Pcg32, rand_core::Rng};

use crate::{
    grid::{Cell, Direction},
    navigation::geometry::obstacles::Obstacles,
    work::Budget,
};

/// Sight seldom reaches further than this many times the cells that there are to a corner.
const REACH: usize = 16;
/// How many other corners are tried from each corner that is drawn.
const TRIES: usize = 64;

/// A post that the free space bends around.
#[derive(Clone, Copy)]
struct Corner {
    post: IVec2,
    /// The diagonal that points away from the walls.
    outward: IVec2,
}

impl Corner {
    fn place(self, radius: f64) -> DVec2 {
        self.post.as_dvec2() + self.outward.as_dvec2() * radius
    }

    fn is_tangent(self, line: IVec2) -> bool {
        (line * self.outward).element_product() < 0
    }
}

/// Estimates the edges, in multiples of `unit`. The work falls as the unit grows.
///
/// Lines beyond the usual reach of sight are left out. It takes the expanded walls to have round
/// corners, which can make the estimate about a seventh too high.
pub(in crate::navigation) async fn estimate_edges(
    obstacles: &Obstacles,
    radius: f64,
    unit: usize,
    budget: &Budget,
) -> usize {
    let (grid, corners) = (obstacles.grid(), corners(obstacles, budget).await);
    let reach = (REACH * grid.cell_count() / corners.len().max(1)) as i32;
    // In reading order, the corners within reach below one are about this many of the next.
    let span = (REACH * grid.width() as usize).min(corners.len());
    let pairs = corners.len() as u64 * span as u64;
    let mut random = Pcg32::new(0, 0);
    let mut below = |end: usize| random.next_u32() as usize % end;
    let mut lines = 0;
    // A line makes two edges.
    for _ in 0..2 * pairs / (unit * TRIES) as u64 {
        let (first, mut steps) = (below(corners.len()), TRIES);
        let eye = corners[first];
        for &other in (0..TRIES).filter_map(|_| corners.get(first + 1 + below(span))) {
            let line = other.post - eye.post;
            if line.x.abs() <= reach && eye.is_tangent(line) && other.is_tangent(line) {
                steps += line.y.min(reach / REACH as i32) as usize;
                lines += usize::from(
                    obstacles.is_clear(eye.place(radius), other.place(radius), radius)
                        && !has_corner_between(&corners, eye, other),
                );
            }
        }
        budget.spend(steps).await;
    }
    lines * unit
}

/// The corners in reading order.
async fn corners(obstacles: &Obstacles, budget: &Budget) -> Vec<Corner> {
    let (grid, mut corners) = (obstacles.grid(), Vec::new());
    for y in 1..grid.height() {
        for x in 1..grid.width() {
            let across = [x - 1, x].map(|x| obstacles.has_wall(Cell::new(x, y), Direction::North));
            let down = [y - 1, y].map(|y| obstacles.has_wall(Cell::new(x, y), Direction::West));
            if across == [false; 2] && down == [false; 2] {
                continue;
            }
            for (right, below) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
                if !across[right as usize] && !down[below as usize] {
                    let outward = IVec2::new(right, below) * 2 - 1;
                    corners.push(Corner { post: IVec2::new(x, y), outward });
                }
            }
        }
        budget.spend(grid.width() as usize).await;
    }
    corners
}

/// Whether a line passes exactly through a third corner, as many do among evenly spaced pillars.
/// The graph has no edge for such a line.
fn has_corner_between(corners: &[Corner], from: Corner, to: Corner) -> bool {
    let line = to.post - from.post;
    from.outward == to.outward
        && (1..line.y).filter(|rows| rows * line.x % line.y == 0).any(|rows| {
            let post = from.post + IVec2::new(rows * line.x / line.y, rows);
            corners.binary_search_by_key(&(post.y, post.x), |it| (it.post.y, it.post.x)).is_ok()
        })
}
