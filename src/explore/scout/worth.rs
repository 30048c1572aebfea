//! What a frontier cell is worth, in the unit of cost: a weighted sum of its merits.

use super::{daring, hinterland::Hinterland, survey::Way};

/// The odds of a loop at which a merit's second weight, and its third, holds alone.
const SOME_LOOPS: f32 = 0.12;
const OPEN_GROUND: f32 = 0.8;
/// With so many cells found, half of the last weight is added.
const LARGE: f32 = 1000.0;

/// In open ground a way back is never long, so this much daring stays.
const DARING_IN_THE_OPEN: f32 = 0.22;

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
    /// Each after its weights: in a level with no loops, with some, in open ground, and what is
    /// added in a large one. They were fitted together, so one alone says little.
    /// Square roots are exact on every machine, as other powers are not.
    fn merits(&self) -> [([f32; 4], f32); 30] {
        let Self { way, land, descent, outward, off_centre, is_straight_on } = *self;
        let (glance, steps) = (&way.glance, way.steps as f32);
        let share = glance.chance / (glance.chance + land.other_ways);
        let pocket = f32::from(land.is_enclosed);
        [
            // What shows on arrival and on the way.
            ([0.06, 0.85, 1.93, 0.93], glance.cells),
            ([-0.60, 1.56, 0.45, 0.05], glance.chance),
            ([-0.06, 0.18, 0.86, 0.20], glance.chance.sqrt()),
            ([0.80, 0.57, -0.29, -0.06], if way.steps > 1 { way.chance_straight_on } else { 0.0 }),
            ([-0.22, 0.49, 0.81, 0.14], way.passes),
            ([1.32, 2.82, 1.44, 1.67], (glance.cells + way.passes) / steps),
            // The unseen ground behind.
            ([-1.16, 1.09, 0.46, -0.63], land.cells.sqrt()),
            ([-0.10, 0.33, 0.00, 0.00], land.inner_cells.sqrt()),
            ([-0.47, 0.62, 0.00, 0.00], land.cells.sqrt() / (glance.chance + 0.1).sqrt() * 0.5),
            ([1.55, 2.23, 1.15, -0.07], 2.0 * land.cells.sqrt() / (steps + 1.0)),
            (
                [-0.01, 0.39, 0.00, 0.00],
                2.0 * (land.inner_cells + way.passes).sqrt() / (steps + 1.0),
            ),
            ([-0.25, -0.16, 0.00, 0.00], 0.5 * (land.cells * steps).sqrt()),
            ([1.75, 0.31, 0.80, -0.09], 2.0 * land.edges / (land.cells + 1.0)),
            ([-0.01, -0.13, 0.35, -0.41], land.dead_sides),
            // Whether that ground has other ways in, or is a pocket.
            ([0.63, -0.22, 1.43, 0.70], (land.cells * share).sqrt()),
            ([0.90, 1.47, 1.40, -0.73], glance.chance * share),
            ([0.86, -2.53, 0.46, 0.01], land.other_ways.sqrt()),
            ([0.04, -0.20, 0.00, 0.00], 4.0 * land.other_ways / (land.cells + 1.0)),
            ([0.24, -0.02, 0.01, -0.17], pocket * glance.chance),
            ([0.16, -0.73, 0.99, 0.64], pocket * (land.cells * share).sqrt()),
            // What else is near, should this be a dead end.
            ([1.82, -0.06, -0.33, -0.25], way.company_ahead.sqrt()),
            ([1.03, 0.14, -0.58, 0.69], way.company_behind.sqrt()),
            (
                [-0.08, -2.20, 0.07, -0.50],
                glance.chance / (0.5 + way.company_ahead + way.company_behind),
            ),
            (
                [-0.74, -1.92, -1.40, -0.47],
                steps.sqrt() / (0.5 + glance.chance + way.company_ahead),
            ),
            // Where it lies.
            ([0.25, 0.07, 0.27, -0.08], steps),
            ([-2.25, -0.50, 0.82, 0.28], steps.sqrt()),
            ([-0.13, 0.15, 0.68, -0.45], f32::from(is_straight_on)),
            ([-0.06, 0.31, 0.03, -0.21], descent.clamp(-steps, steps)),
            ([-0.28, 0.55, 0.00, 0.00], outward),
            ([0.08, -0.09, 0.00, 0.00], off_centre),
        ]
    }
}

/// How much each of a merit's weights counts, in the kind of level that this one has been so far.
pub(super) struct Taste([f32; 4]);

impl Taste {
    pub fn new(odds_of_a_loop: f32, cells_found: usize) -> Self {
        let no_loops = (1.0 - odds_of_a_loop / SOME_LOOPS).max(0.0);
        let open = ((odds_of_a_loop - SOME_LOOPS) / (OPEN_GROUND - SOME_LOOPS)).clamp(0.0, 1.0);
        let large = cells_found as f32 / (cells_found as f32 + LARGE);
        let daring = daring(cells_found).max(DARING_IN_THE_OPEN * open);
        Self([no_loops, 1.0 - no_loops - open, open, large].map(|share| share * daring))
    }

    /// Of a promising cell, a step or more away.
    pub fn worth(&self, prospect: &Prospect) -> f32 {
        let blended = |weights: [f32; 4]| -> f32 {
            weights.iter().zip(self.0).map(|(weight, share)| weight * share).sum()
        };
        prospect.merits().iter().map(|&(weights, merit)| blended(weights) * merit).sum()
    }
}
