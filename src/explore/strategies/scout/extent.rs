//! A guess at where the level ends: the more walls along the rim of known ground, the likelier there.

use crate::explore::{
    geometry::{Lattice, Spot},
    knowledge::Knowledge,
};

/// The odds that there is ground beyond a rim that has just been pushed out,
const FIRST_ODDS: f32 = 7.5;
/// and what each wall along it leaves of them.
const LEFT_BY_A_WALL: f32 = 0.66;
const LEAST_ODDS: f32 = 1e-3;

/// Weights of row and column that measure how far out a spot lies, for each way that an edge can face.
const SQUARE_AXES: &[(i32, i32)] = &[(1, 0), (0, 1)];
const HEX_AXES: &[(i32, i32)] = &[(1, 0), (0, 1), (1, 1), (2, 1), (1, 2), (1, -1)];

#[derive(Clone, Copy, Debug)]
struct Boundary {
    axis: (i32, i32),
    /// How far reachable ground goes this way.
    reach: i32,
    /// For and against there being more, as a ratio.
    odds: f32,
}

impl Boundary {
    const fn reach_of(&self, spot: Spot) -> i32 {
        self.axis.0 * spot.row + self.axis.1 * spot.column
    }

    const fn excludes(&self, spot: Spot) -> bool {
        self.reach_of(spot) > self.reach
    }
}

#[derive(Clone, Debug)]
pub(super) struct Extent {
    boundaries: Vec<Boundary>,
    /// Of the reachable cells: their rows and columns added up, and their number.
    sums: [i64; 3],
}

impl Extent {
    pub fn new(lattice: Lattice) -> Self {
        let axes = if lattice == Lattice::Square { SQUARE_AXES } else { HEX_AXES };
        let both_ways = axes.iter().flat_map(|&(row, column)| [(row, column), (-row, -column)]);
        let boundaries =
            both_ways.map(|axis| Boundary { axis, reach: 0, odds: FIRST_ODDS }).collect();
        Self { boundaries, sums: [0; 3] }
    }

    pub fn include(&mut self, reachable: Spot) {
        for (sum, term) in self.sums.iter_mut().zip([reachable.row, reachable.column, 1]) {
            *sum += i64::from(term);
        }
        for boundary in self.boundaries.iter_mut().filter(|boundary| boundary.excludes(reachable)) {
            (boundary.reach, boundary.odds) = (boundary.reach_of(reachable), FIRST_ODDS);
        }
    }

    /// Once for each cell, on first standing in it.
    pub fn count_walls(&mut self, knowledge: &Knowledge, here: Spot) {
        for side in knowledge.node(here).blocked {
            for boundary in self
                .boundaries
                .iter_mut()
                .filter(|boundary| boundary.excludes(here.neighbour(side)))
            {
                boundary.odds = (boundary.odds * LEFT_BY_A_WALL).max(LEAST_ODDS);
            }
        }
    }

    /// From the mean of the reachable cells, in rows and columns.
    pub fn distance_from_mean(&self, spot: Spot) -> f32 {
        let [rows, columns, count] = self.sums.map(|sum| sum as f32);
        distance(spot, rows / count, columns / count)
    }

    /// From the middle of the box around them.
    pub fn distance_from_middle(&self, spot: Spot) -> f32 {
        let middle = |boundary: usize| {
            (self.boundaries[boundary].reach - self.boundaries[boundary + 1].reach) as f32 / 2.0
        };
        distance(spot, middle(0), middle(2))
    }

    #[inline]
    pub fn contains(&self, spot: Spot) -> bool {
        // The first four make a box, and squares have no more.
        let [front, back, right, left, slanted @ ..] = &self.boundaries[..] else { return true };
        (-back.reach..=front.reach).contains(&spot.row)
            && (-left.reach..=right.reach).contains(&spot.column)
            && !slanted.iter().any(|boundary| boundary.excludes(spot))
    }

    /// True only if it contains every spot within so many steps.
    pub fn contains_all_around(&self, spot: Spot, steps: i32) -> bool {
        let stride = |boundary: &Boundary| boundary.axis.0.abs() + boundary.axis.1.abs();
        self.boundaries
            .iter()
            .all(|boundary| boundary.reach_of(spot) + steps * stride(boundary) <= boundary.reach)
    }

    /// That the level goes on, for a step into this spot.
    #[inline]
    pub fn chance_of_ground(&self, spot: Spot) -> f32 {
        if self.contains(spot) {
            return 1.0;
        }
        let passed = self.boundaries.iter().filter(|boundary| boundary.excludes(spot));
        passed.fold(1.0, |least, boundary| least.min(boundary.odds / (1.0 + boundary.odds)))
    }
}

fn distance(spot: Spot, row: f32, column: f32) -> f32 {
    let (rows, columns) = (spot.row as f32 - row, spot.column as f32 - column);
    (rows * rows + columns * columns).sqrt()
}
