//! What a frontier cell is worth, in the unit of cost: a weighted sum of its merits.

use super::{prospect::Hinterland, survey::Way};

/// The odds of a loop at which each of the first three columns of weights holds alone.
const SOME_LOOPS: f32 = 0.2;
const OPEN_GROUND: f32 = 0.8;
/// With so many cells found, half of the last column is added.
const LARGE: f32 = 300.0;

const MERITS: usize = 17;

/// Fitted to the hidden-goal mean, as `docs/strategies.md` tells. The columns are for a level with
/// no loops, for one with some, for open ground, and what is added in a large level.
const WEIGHTS: [[f32; 4]; MERITS] = [
    [0.0, 0.5, 1.0, 0.0], // cells at a glance
    [0.0, 0.5, 0.5, 0.0], // a way on
    [1.0, 1.0, 1.0, 0.0], // any chance of one
    [0.0, 0.5, 0.5, 0.0], // cells behind
    [0.0, 0.0, 0.0, 0.0], // its share of those
    [1.0, 1.0, 0.0, 0.0], // the only way in
    [0.0, 0.0, 0.0, 0.0], // other ways in
    [0.5, 0.5, 0.0, 0.0], // a pocket
    [0.0, 0.0, 0.0, 0.0], // a pocket's size
    [0.0, 0.2, 0.5, 0.0], // cells seen on the way
    [0.0, 0.0, 0.0, 0.0], // the way's length
    [0.0, 0.0, 0.0, 0.0], // cells for each step
    [0.3, 0.0, 0.0, 0.0], // further from the start
    [0.0, 0.0, 0.0, 0.0], // company ahead
    [0.0, 0.0, 0.0, 0.0], // company behind
    [0.0, 0.0, 0.0, 0.0], // alone, and so dear to come back for
    [0.0, 0.0, 0.0, 0.0], // no turn
];

/// All that is known of a frontier cell.
pub(super) struct Prospect<'a> {
    pub way: &'a Way,
    pub land: Hinterland,
    /// How many steps further from the start it is than the agent.
    pub descent: f32,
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
