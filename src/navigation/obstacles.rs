//! What lies on a straight line: walls within an agent's radius, and terrain.

use glam::DVec2;

use crate::grid::{Cell, Direction, Grid};

/// The radius of an agent that has none, so that it cannot slip through a thin wall.
pub(super) const HAIR: f64 = 1e-6;
/// Forgives rounding, so that an agent may touch a wall.
pub(super) const SLACK: f64 = 1e-9;

/// The two walls that can start at a cell's top left corner: the side that each is, and its run.
pub(super) const WALLS: [(Direction, Direction); 2] =
    [(Direction::North, Direction::East), (Direction::West, Direction::South)];

pub(crate) fn centre(cell: Cell) -> DVec2 {
    top_left(cell) + 0.5
}

fn top_left(cell: Cell) -> DVec2 {
    DVec2::new(cell.x.into(), cell.y.into())
}

pub(super) fn cell_at(point: DVec2) -> Cell {
    Cell::new(point.x.floor() as i32, point.y.floor() as i32)
}

/// Thin walls, the faces of solid cells and the boundary, all as walls of no thickness.
#[derive(Clone, Debug)]
pub(crate) struct Obstacles {
    grid: Grid,
    /// For each cell's top left corner, with a row and a column more, the bits of its [`WALLS`].
    posts: Vec<u8>,
}

impl Obstacles {
    /// The grid must be of squares.
    pub fn new(grid: &Grid) -> Self {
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
        Self { grid: grid.clone(), posts: posts(grid).map(bits).collect() }
    }

    /// Whether an agent can go straight from `a` to `b`. It may touch a wall.
    pub fn is_clear(&self, a: DVec2, b: DVec2, radius: f64) -> bool {
        if ![a, b].iter().all(|&end| end.is_finite() && self.grid.is_open(cell_at(end))) {
            return false;
        }
        let reach = radius.max(HAIR) - SLACK;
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

    /// Fails, naming the cell, unless the agent can stand in its centre.
    pub(super) fn check_end(&self, role: &str, cell: Cell, radius: f64) -> Result<(), String> {
        let objection = if self.is_clear(centre(cell), centre(cell), radius) {
            return Ok(());
        } else if self.grid.is_open(cell) {
            format!("is too near a wall for an agent of radius {radius}")
        } else if self.grid.contains(cell) {
            "is solid".to_owned()
        } else {
            format!("is outside the map, which is {} by {}", self.grid.width(), self.grid.height())
        };
        Err(format!("the {role} {cell} {objection}"))
    }

    /// The line's length, with each part multiplied by the cost of the terrain under it.
    pub(super) fn toll(&self, a: DVec2, b: DVec2) -> f64 {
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

    pub(super) fn grid(&self) -> &Grid {
        &self.grid
    }

    /// Each wall as the cell at whose top left corner it starts, and one of [`WALLS`].
    pub(super) fn walls(&self) -> impl Iterator<Item = (Cell, (Direction, Direction))> {
        posts(&self.grid)
            .flat_map(|post| WALLS.map(|wall| (post, wall)))
            .filter(|&(post, (side, _))| self.has_wall(post, side))
    }

    pub(super) fn has_wall(&self, post: Cell, side: Direction) -> bool {
        post.x >= 0 && post.y >= 0 && self.bits(post) & side.bit() != 0
    }

    fn bits(&self, post: Cell) -> u8 {
        self.posts[(post.y * (self.grid.width() + 1) + post.x) as usize]
    }
}

fn posts(grid: &Grid) -> impl Iterator<Item = Cell> {
    (0..=grid.height()).flat_map(|y| (0..=grid.width()).map(move |x| Cell::new(x, y)))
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
pub(super) fn offset_squared(point: DVec2, [a, b]: [DVec2; 2]) -> f64 {
    let share = (point - a).dot(b - a) / a.distance_squared(b).max(f64::MIN_POSITIVE);
    point.distance_squared(a + (b - a) * share.clamp(0.0, 1.0))
}
