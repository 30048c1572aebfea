//! Guesses where the level ends. The more walls lie along a boundary of the known ground, the
//! likelier it is that the level ends there.

use crate::explore::{
    geometry::{Lattice, Spot},
    knowledge::Knowledge,
};

/// The odds that there is ground beyond a boundary that has just been pushed out.
const FIRST_ODDS: f32 = 7.5;
/// Each wall along a boundary multiplies its odds by this.
const WALL_FACTOR: f32 = 0.66;
const LEAST_ODDS: f32 = 1e-3;

/// For each way that a level's edge can face, the weights of row and column that measure how far
/// out a spot lies.
const SQUARE_AXES: &[(i32, i32)] = &[(1, 0), (0, 1)];
const HEX_AXES: &[(i32, i32)] = &[(1, 0), (0, 1), (1, 1), (2, 1), (1, 2), (1, -1)];

/// A straight line beyond which no ground has been reached.
#[derive(Clone, Copy, Debug)]
struct Boundary {
    axis: (i32, i32),
    /// How far reachable ground goes this way.
    reach: i32,
    /// The odds that there is more ground beyond.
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
    /// The sums of the reachable cells' rows and of their columns, and their number.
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

    /// Counts this cell's walls along the boundaries. Call it once, on first standing in the cell.
    pub fn count_walls(&mut self, knowledge: &Knowledge, here: Spot) {
        for side in knowledge.node(here).blocked {
            for boundary in self
                .boundaries
                .iter_mut()
                .filter(|boundary| boundary.excludes(here.neighbour(side)))
            {
                boundary.odds = (boundary.odds * WALL_FACTOR).max(LEAST_ODDS);
            }
        }
    }

    /// The straight distance from the mean of the reachable cells.
    pub fn distance_from_mean(&self, spot: Spot) -> f32 {
        let [rows, columns, count] = self.sums.map(|sum| sum as f32);
        distance(spot, rows / count, columns / count)
    }

    /// The straight distance from the middle of the box around the reachable cells.
    pub fn distance_from_middle(&self, spot: Spot) -> f32 {
        let middle = |boundary: usize| {
            (self.boundaries[boundary].reach - self.boundaries[boundary + 1].reach) as f32 / 2.0
        };
        distance(spot, middle(0), middle(2))
    }

    /// Whether a spot lies within all boundaries.
    #[inline]
    pub fn contains(&self, spot: Spot) -> bool {
        // The first four boundaries make a box, and squares have no others.
        let [front, back, right, left, slanted @ ..] = &self.boundaries[..] else { return true };
        (-back.reach..=front.reach).contains(&spot.row)
            && (-left.reach..=right.reach).contains(&spot.column)
            && !slanted.iter().any(|boundary| boundary.excludes(spot))
    }

    /// Returns true only if every spot within `steps` of this one lies within all boundaries.
    pub fn contains_all_around(&self, spot: Spot, steps: i32) -> bool {
        let stride = |boundary: &Boundary| boundary.axis.0.abs() + boundary.axis.1.abs();
        self.boundaries
            .iter()
            .all(|boundary| boundary.reach_of(spot) + steps * stride(boundary) <= boundary.reach)
    }

    /// The chance that this spot lies within the level.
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
