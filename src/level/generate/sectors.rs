//! A level divided into plots, each for one room or cavern, and a plan of which are joined.

use super::{Rng, choose_loops, wilson};
use crate::grid::{Cell, Direction, Grid, Tiling};

/// A shorter side has no cells to spare for a solid rim.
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
pub(super) struct Area {
    pub columns: Span,
    pub rows: Span,
}

impl Area {
    pub fn contains(self, cell: Cell) -> bool {
        (self.columns.first..=self.columns.last).contains(&cell.x)
            && (self.rows.first..=self.rows.last).contains(&cell.y)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let Self { columns, rows } = self;
        (rows.first..=rows.last)
            .flat_map(move |y| (columns.first..=columns.last).map(move |x| Cell::new(x, y)))
    }
}

pub(super) struct Plots {
    /// In reading order, and one cell apart.
    pub areas: Vec<Area>,
    /// A perfect maze with one cell to a plot.
    plan: Grid,
}

impl Plots {
    pub fn new(width: i32, height: i32, rng: &mut Rng) -> Self {
        // Small levels get small plots, so that there are still several.
        let pitch = (width.min(height) / 3).clamp(5, 9);
        let (columns, rows) = (divide(width, pitch), divide(height, pitch));
        let areas = (rows.iter())
            .flat_map(|&rows| columns.iter().map(move |&columns| Area { columns, rows }))
            .collect();
        let plan = wilson::carve(Tiling::Square, columns.len() as i32, rows.len() as i32, rng);
        Self { areas, plan }
    }

    /// Whether each plot is passed through on the way between others.
    pub fn thoroughfares(&self) -> impl Iterator<Item = bool> {
        self.plan.cells().map(|plot| {
            Direction::SQUARE.into_iter().filter(|&way| self.plan.can_step(plot, way)).count() > 1
        })
    }

    /// The plots to join, each with the one east or south of it. The loops come last and have
    /// rng of their own, so that their share changes nothing else in the level.
    pub fn links(&self, loops: f64, rng: &mut Rng) -> Vec<(usize, Direction, usize)> {
        let plan = &self.plan;
        let needed = (plan.cells())
            .flat_map(|plot| [(plot, Direction::East), (plot, Direction::South)])
            .filter(|&(plot, way)| plan.can_step(plot, way));
        let extra = choose_loops(plan, loops, &mut Rng::new(rng.below(1 << 30) as u64));
        needed
            .chain(extra.into_iter().map(|(plot, side)| (plot.neighbour(side), side.opposite())))
            .map(|(plot, way)| (plan.index(plot), way, plan.index(plot.neighbour(way))))
            .collect()
    }
}

fn divide(side: i32, pitch: i32) -> Vec<Span> {
    let rim = i32::from(side >= RIMMED_SIDE);
    // Each plot brings the gap after it, and the last gap lies on the rim or outside.
    let length = side - 2 * rim + 1;
    let count = (length / pitch).max(1);
    let cut = |number: i32| rim + number * length / count;
    (0..count).map(|number| Span { first: cut(number), last: cut(number + 1) - 2 }).collect()
}
