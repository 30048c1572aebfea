//! Divides a level into sectors, one for each room or cavern, and plans which of them are joined.

use super::{grids::choose_loops, rng::Rng, wilson};
use crate::{
    grid::{Cell, Direction, Grid, Tiling},
    work::Budget,
};

/// The shortest side that has room for a solid rim.
const RIMMED_SIDE: i32 = 7;

/// A run of columns or rows, both ends included.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub first: i32,
    pub last: i32,
}

impl Span {
    pub fn length(self) -> i32 {
        self.last - self.first + 1
    }

    pub fn middle(self) -> i32 {
        self.first.midpoint(self.last)
    }

    pub fn any(self, rng: &mut Rng) -> i32 {
        rng.between(self.first, self.last)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rect {
    pub columns: Span,
    pub rows: Span,
}

impl Rect {
    pub fn contains(self, cell: Cell) -> bool {
        (self.columns.first..=self.columns.last).contains(&cell.x)
            && (self.rows.first..=self.rows.last).contains(&cell.y)
    }

    pub fn cell_count(self) -> i32 {
        self.columns.length() * self.rows.length()
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let Self { columns, rows } = self;
        (rows.first..=rows.last)
            .flat_map(move |y| (columns.first..=columns.last).map(move |x| Cell::new(x, y)))
    }
}

pub(super) struct Sectors {
    /// The sectors in row-major order, with a gap of one cell between them.
    pub areas: Vec<Rect>,
    /// A perfect maze with one cell for each sector.
    plan: Grid,
}

impl Sectors {
    pub async fn new(width: i32, height: i32, rng: &mut Rng, budget: &Budget) -> Self {
        // Small levels get small sectors, so that there are still several.
        let pitch = (width.min(height) / 3).clamp(5, 9);
        let (columns, rows) = (divide(width, pitch), divide(height, pitch));
        let areas = (rows.iter())
            .flat_map(|&rows| columns.iter().map(move |&columns| Rect { columns, rows }))
            .collect();
        let plan =
            wilson::carve(Tiling::Square, columns.len() as i32, rows.len() as i32, rng, budget)
                .await;
        Self { areas, plan }
    }

    /// For each sector, whether it is joined to more than one other.
    pub fn thoroughfares(&self) -> impl Iterator<Item = bool> {
        self.plan.cells().map(|sector| {
            Direction::SQUARE.into_iter().filter(|&way| self.plan.can_step(sector, way)).count() > 1
        })
    }

    /// The pairs of sectors to join, the second east or south of the first. The loops come last and
    /// use their own random numbers, so that their share changes nothing else in the level.
    pub async fn links(
        &self,
        loops: f64,
        rng: &mut Rng,
        budget: &Budget,
    ) -> Vec<(usize, Direction, usize)> {
        let plan = &self.plan;
        let loop_rng = &mut Rng::new(rng.below(1 << 30) as u64);
        let extra = choose_loops(plan, loops, loop_rng, budget).await;
        let needed = (plan.cells())
            .flat_map(|sector| [(sector, Direction::East), (sector, Direction::South)])
            .filter(|&(sector, way)| plan.can_step(sector, way));
        needed
            .chain(
                extra.into_iter().map(|(sector, side)| (sector.neighbour(side), side.opposite())),
            )
            .map(|(sector, way)| (plan.index(sector), way, plan.index(sector.neighbour(way))))
            .collect()
    }
}

fn divide(side: i32, pitch: i32) -> Vec<Span> {
    let rim = i32::from(side >= RIMMED_SIDE);
    // Each sector is counted with the gap after it. The last gap lies on the rim or outside.
    let length = side - 2 * rim + 1;
    let count = (length / pitch).max(1);
    let cut = |number: i32| rim + number * length / count;
    (0..count).map(|number| Span { first: cut(number), last: cut(number + 1) - 2 }).collect()
}
