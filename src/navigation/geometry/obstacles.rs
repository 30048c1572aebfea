//! What lies on a straight line: walls within an agent's radius, and terrain.

use glam::DVec2;

use crate::{
    grid::{Cell, Direction, Grid},
    navigation::error::NavigationError,
    search::End,
    work::Budget,
};

/// The radius that an agent has at least, so that even a point cannot slip through a thin wall.
pub(crate) const LEAST_RADIUS: f64 = 1e-6;
/// Allows for rounding, so that an agent may touch a wall.
pub(crate) const TOLERANCE: f64 = 1e-9;

/// A post is a cell's top left corner. These are the two walls that can start at a post, each as
/// the cell's side that it is on and the direction that it runs in.
pub(crate) const WALLS: [(Direction, Direction); 2] =
    [(Direction::North, Direction::East), (Direction::West, Direction::South)];

pub(crate) fn centre(cell: Cell) -> DVec2 {
    top_left(cell) + 0.5
}

fn top_left(cell: Cell) -> DVec2 {
    DVec2::new(cell.x.into(), cell.y.into())
}

pub(crate) fn cell_at(point: DVec2) -> Cell {
    Cell::new(point.x.floor() as i32, point.y.floor() as i32)
}

/// Roughly what it costs to check the line from `a` to `b` for walls, in a budget's steps.
pub(crate) fn steps_along(a: DVec2, b: DVec2) -> usize {
    1 + (a - b).abs().element_sum() as usize
}

/// Thin walls, the faces of solid cells and the boundary, all as walls of no thickness.
#[derive(Clone, Debug)]
pub(crate) struct Obstacles {
    grid: Grid,
    /// For each post, a bit for each of the [`WALLS`] that starts there. There is one more row and
    /// column of posts than of cells.
    posts: Vec<u8>,
}

impl Obstacles {
    /// The grid must be of squares.
    pub async fn new(grid: &Grid, budget: &Budget) -> Self {
        let blocks = |cell: Cell, side| {
            grid.has_standing_wall(cell, side)
                || grid.is_open(cell) != grid.is_open(cell.neighbour(side))
        };
        let bits = |post| {
            WALLS
                .iter()
                .filter(|(side, _)| blocks(post, *side))
                .map(|(side, _)| side.bit())
                .sum::<u8>()
        };
        let mut posts = Vec::new();
        for y in 0..=grid.height() {
            posts.extend((0..=grid.width()).map(|x| bits(Cell::new(x, y))));
            budget.spend(grid.width() as usize).await;
        }
        Self { grid: grid.clone(), posts }
    }

    /// Whether an agent can go straight from `a` to `b`. It may touch a wall.
    pub fn is_clear(&self, a: DVec2, b: DVec2, radius: f64) -> bool {
        if ![a, b].iter().all(|&end| end.is_finite() && self.grid.is_open(cell_at(end))) {
            return false;
        }
        let reach = radius.max(LEAST_RADIUS) - TOLERANCE;
        let (top, bottom) = if a.y <= b.y { (a, b) } else { (b, a) };
        let x_at = |y: f64| match y {
            _ if y <= top.y => top.x,
            _ if y >= bottom.y => bottom.x,
            _ => top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y),
        };
        let near = |low: f64, high: f64, last: i32| {
            ((low - reach) as i32).max(0)..((high + reach) as i32).min(last) + 1
        };
        near(top.y, bottom.y, self.grid.height()).all(|y| {
            let (enters, leaves) = (x_at(f64::from(y) - reach), x_at(f64::from(y + 1) + reach));
            near(enters.min(leaves), enters.max(leaves), self.grid.width()).all(|x| {
                let post = Cell::new(x, y);
                let is_far = |(side, run)| {
                    !self.has_wall(post, side)
                        || gap_squared([a, b], [post, post.neighbour(run)].map(top_left))
                            >= reach * reach
                };
                self.bits(post) == 0 || WALLS.into_iter().all(is_far)
            })
        })
    }

    /// Fails unless the agent can stand in the cell's centre.
    pub(in crate::navigation) fn check_end(
        &self,
        end: End,
        cell: Cell,
        radius: f64,
    ) -> Result<(), NavigationError> {
        end.check(&self.grid, cell)?;
        let fits = self.is_clear(centre(cell), centre(cell), radius);
        if fits { Ok(()) } else { Err(NavigationError::TooNearWall { end, cell, radius }) }
    }

    /// The line's length, with each part multiplied by the cost of the terrain under it.
    pub(in crate::navigation) fn line_cost(&self, a: DVec2, b: DVec2) -> f64 {
        if self.grid.terrains().is_empty() {
            return a.distance(b);
        }
        let crossings = |from: f64, to: f64| {
            let lines = from.min(to) as i32 + 1..from.max(to).ceil() as i32;
            lines.map(move |line| (f64::from(line) - from) / (to - from))
        };
        let mut cuts: Vec<f64> =
            crossings(a.x, b.x).chain(crossings(a.y, b.y)).chain([0.0, 1.0]).collect();
        cuts.sort_by(f64::total_cmp);
        let part = |cut: &[f64]| {
            (cut[1] - cut[0]) * self.grid.cost(cell_at(a.lerp(b, cut[0].midpoint(cut[1]))))
        };
        a.distance(b) * cuts.windows(2).map(part).sum::<f64>()
    }

    pub(in crate::navigation) fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The walls that start on one row of posts, each as its post and one of [`WALLS`].
    pub(in crate::navigation) fn walls_in_row(
        &self,
        y: i32,
    ) -> impl Iterator<Item = (Cell, (Direction, Direction))> {
        (0..=self.grid.width())
            .flat_map(move |x| WALLS.map(|wall| (Cell::new(x, y), wall)))
            .filter(|&(post, (side, _))| self.has_wall(post, side))
    }

    pub(in crate::navigation) fn has_wall(&self, post: Cell, side: Direction) -> bool {
        post.x >= 0 && post.y >= 0 && self.bits(post) & side.bit() != 0
    }

    fn bits(&self, post: Cell) -> u8 {
        self.posts[(post.y * (self.grid.width() + 1) + post.x) as usize]
    }
}

/// The square of the distance between two segments.
fn gap_squared(first: [DVec2; 2], second: [DVec2; 2]) -> f64 {
    let parts = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| {
        (b - a).perp_dot(c - a) * (b - a).perp_dot(d - a) < 0.0
    };
    if parts(first, second) && parts(second, first) {
        return 0.0;
    }
    let [a, b] = first.map(|end| offset_squared(end, second));
    let [c, d] = second.map(|end| offset_squared(end, first));
    a.min(b).min(c).min(d)
}

/// The square of the distance from a point to a segment.
pub(crate) fn offset_squared(point: DVec2, [a, b]: [DVec2; 2]) -> f64 {
    let share = (point - a).dot(b - a) / a.distance_squared(b).max(f64::MIN_POSITIVE);
    point.distance_squared(a + (b - a) * share.clamp(0.0, 1.0))
}
