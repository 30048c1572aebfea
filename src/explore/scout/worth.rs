//! What a frontier cell is worth, in the unit of cost: a weighted sum of its merits.

use super::{prospect::Hinterland, survey::Way};

/// The odds of a loop at which each of the first three columns of weights holds alone.
const SOME_LOOPS: f32 = 0.12;
const OPEN_GROUND: f32 = 0.8;
/// With so many cells found, half of the last column is added.
const LARGE: f32 = 1000.0;

const MERITS: usize = 30;

/// Fitted to the hidden-goal mean, as `docs/strategies.md` tells. The columns are for a level with
/// no loops, for one with some, for open ground, and what is added in a large level.
const WEIGHTS: [[f32; 4]; MERITS] = [
    [0.06, 0.85, 1.93, 0.93],     // cells at a glance
    [-0.60, 1.56, 0.45, 0.05],    // a way on
    [-0.06, 0.18, 0.86, 0.20],    // any chance of one
    [-1.16, 1.09, 0.46, -0.63],   // cells behind
    [0.63, -0.22, 1.43, 0.70],    // its share of those
    [0.90, 1.47, 1.40, -0.73],    // the only way in
    [0.86, -2.53, 0.46, 0.01],    // other ways in
    [0.24, -0.02, 0.01, -0.17],   // a pocket
    [0.16, -0.73, 0.99, 0.64],    // a pocket's size
    [-0.22, 0.49, 0.81, 0.14],    // cells seen on the way
    [-2.25, -0.50, 0.82, 0.28],   // the way's length
    [1.32, 2.82, 1.44, 1.67],     // cells for each step
    [-0.06, 0.31, 0.03, -0.21],   // further from the start
    [1.82, -0.06, -0.33, -0.25],  // company ahead
    [1.03, 0.14, -0.58, 0.69],    // company behind
    [-0.08, -2.20, 0.07, -0.50],  // alone, and so dear to come back for
    [-0.13, 0.15, 0.68, -0.45],   // no turn
    [1.55, 2.23, 1.15, -0.07],    // cells behind for each step
    [1.75, 0.31, 0.80, -0.09],    // near an edge
    [-0.01, -0.13, 0.35, -0.41],  // a nook
    [-0.74, -1.92, -1.40, -0.47], // the way back from a dead end
    [0.25, 0.07, 0.27, -0.08],    // steps
    [0.80, 0.57, -0.29, -0.06],   // a way on that shows from afar
    [-0.10, 0.33, 0.00, 0.00],    // inner cells
    [-0.01, 0.39, 0.00, 0.00],    // inner cells for each step
    [-0.25, -0.16, 0.00, 0.00],   // worth a journey
    [0.04, -0.20, 0.00, 0.00],    // hemmed in
    [-0.28, 0.55, 0.00, 0.00],    // away from known ground
    [0.08, -0.09, 0.00, 0.00],    // away from the middle
    [-0.47, 0.62, 0.00, 0.00],    // depth behind
];

/// All that is known of a frontier cell.
pub(super) struct Prospect<'a> {
    pub way: &'a Way,
    pub land: Hinterland,
    /// How many steps further from the start it is than the agent.
    pub descent: f32,
    /// How much further it is than the agent from the mean of the cells found,
    pub outward: f32,
    /// and from the middle of the box around them.
    pub off_centre: f32,
    pub is_straight_on: bool,
}

impl Prospect<'_> {
    /// In the order of [`WEIGHTS`]. Square roots are exact on every machine, as other powers are not.
    fn merits(&self) -> [f32; MERITS] {
        let Self { way, land, .. } = self;
        let (glance, steps) = (way.glance.unwrap_or_default(), way.steps as f32);
        let share = glance.chance / (glance.chance + land.other_ways);
        let pocket = f32::from(land.is_enclosed);
        [
            glance.cells,
            glance.chance,
            glance.chance.sqrt(),
            land.cells.sqrt(),
            (land.cells * share).sqrt(),
            glance.chance * share,
            land.other_ways.sqrt(),
            pocket * glance.chance,
            pocket * (land.cells * share).sqrt(),
            way.passes,
            steps.sqrt(),
            (glance.cells + way.passes) / steps,
            self.descent.clamp(-steps, steps),
            way.company_ahead.sqrt(),
            way.company_behind.sqrt(),
            glance.chance / (0.5 + way.company_ahead + way.company_behind),
            f32::from(self.is_straight_on),
            2.0 * land.cells.sqrt() / (steps + 1.0),
            2.0 * land.edges / (land.cells + 1.0),
            land.dead_sides,
            steps.sqrt() / (0.5 + glance.chance + way.company_ahead),
            steps,
            if way.steps > 1 { way.chance_straight_on } else { 0.0 },
            land.inner_cells.sqrt(),
            2.0 * (land.inner_cells + way.passes).sqrt() / (steps + 1.0),
            0.5 * (land.cells * steps).sqrt(),
            4.0 * land.other_ways / (land.cells + 1.0),
            self.outward,
            self.off_centre,
            land.cells.sqrt() / (glance.chance + 0.1).sqrt() * 0.5,
        ]
    }
}

/// The weights for the kind of level that this one has been so far.
pub(super) struct Taste([f32; MERITS]);

impl Taste {
    pub fn new(odds_of_a_loop: f32, cells_found: usize) -> Self {
        let no_loops = (1.0 - odds_of_a_loop / SOME_LOOPS).max(0.0);
        let open = ((odds_of_a_loop - SOME_LOOPS) / (OPEN_GROUND - SOME_LOOPS)).clamp(0.0, 1.0);
        let large = cells_found as f32 / (cells_found as f32 + LARGE);
        let blend = [no_loops, 1.0 - no_loops - open, open, large];
        Self(WEIGHTS.map(|row| weighted_sum(row, blend)))
    }

    /// Of a promising cell, a step or more away.
    pub fn worth(&self, prospect: &Prospect) -> f32 {
        weighted_sum(prospect.merits(), self.0)
    }
}

fn weighted_sum<const N: usize>(values: [f32; N], weights: [f32; N]) -> f32 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}
