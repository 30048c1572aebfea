//! What a frontier cell is worth, in the unit of cost: a weighted sum of its merits.

use super::{risk::risk_scale, survey::FrontierRoute, unseen_region::UnseenRegion};

/// The odds of a loop at which a merit's second weight, and its third, holds alone.
const SOME_LOOPS: f32 = 0.12;
const OPEN_GROUND: f32 = 0.8;
/// With so many cells found, half of the last weight is added.
const LARGE: f32 = 1000.0;

/// In open ground a way back is never long, so this much daring stays.
const RISK_IN_THE_OPEN: f32 = 0.22;

/// All that is known of a frontier cell.
pub(super) struct FrontierCell<'a> {
    pub way: &'a FrontierRoute,
    pub region: UnseenRegion,
    /// How many steps further from the start it is than the agent.
    pub depth_gain: f32,
    /// How much further it is than the agent from the mean of the cells found,
    pub from_mean: f32,
    /// and from the middle of the box around them.
    pub from_middle: f32,
    pub is_straight_on: bool,
}

impl FrontierCell<'_> {
    /// Each after its weights: in a level with no loops, with some, in open ground, and what is
    /// added in a large one. They were fitted together, so one alone says little.
    /// Square roots are exact on every machine, as other powers are not.
    fn features(&self) -> [([f32; 4], f32); 30] {
        let Self { way, region, depth_gain, from_mean, from_middle, is_straight_on } = *self;
        let (view, steps) = (&way.view, way.steps as f32);
        let share = view.chance / (view.chance + region.other_ways);
        let pocket = f32::from(region.is_enclosed);
        [
            // What shows on arrival and on the way.
            ([0.06, 0.85, 1.93, 0.93], view.cells),
            ([-0.60, 1.56, 0.45, 0.05], view.chance),
            ([-0.06, 0.18, 0.86, 0.20], view.chance.sqrt()),
            ([0.80, 0.57, -0.29, -0.06], if way.steps > 1 { way.chance_straight_on } else { 0.0 }),
            ([-0.22, 0.49, 0.81, 0.14], way.cells_on_the_way),
            ([1.32, 2.82, 1.44, 1.67], (view.cells + way.cells_on_the_way) / steps),
            // The unseen ground behind.
            ([-1.16, 1.09, 0.46, -0.63], region.cells.sqrt()),
            ([-0.10, 0.33, 0.00, 0.00], region.inner_cells.sqrt()),
            ([-0.47, 0.62, 0.00, 0.00], region.cells.sqrt() / (view.chance + 0.1).sqrt() * 0.5),
            ([1.55, 2.23, 1.15, -0.07], 2.0 * region.cells.sqrt() / (steps + 1.0)),
            (
                [-0.01, 0.39, 0.00, 0.00],
                2.0 * (region.inner_cells + way.cells_on_the_way).sqrt() / (steps + 1.0),
            ),
            ([-0.25, -0.16, 0.00, 0.00], 0.5 * (region.cells * steps).sqrt()),
            ([1.75, 0.31, 0.80, -0.09], 2.0 * region.edges / (region.cells + 1.0)),
            ([-0.01, -0.13, 0.35, -0.41], region.dead_sides),
            // Whether that ground has other ways in, or is a pocket.
            ([0.63, -0.22, 1.43, 0.70], (region.cells * share).sqrt()),
            ([0.90, 1.47, 1.40, -0.73], view.chance * share),
            ([0.86, -2.53, 0.46, 0.01], region.other_ways.sqrt()),
            ([0.04, -0.20, 0.00, 0.00], 4.0 * region.other_ways / (region.cells + 1.0)),
            ([0.24, -0.02, 0.01, -0.17], pocket * view.chance),
            ([0.16, -0.73, 0.99, 0.64], pocket * (region.cells * share).sqrt()),
            // What else is near, should this be a dead end.
            ([1.82, -0.06, -0.33, -0.25], way.nearby_ahead.sqrt()),
            ([1.03, 0.14, -0.58, 0.69], way.nearby_behind.sqrt()),
            (
                [-0.08, -2.20, 0.07, -0.50],
                view.chance / (0.5 + way.nearby_ahead + way.nearby_behind),
            ),
            ([-0.74, -1.92, -1.40, -0.47], steps.sqrt() / (0.5 + view.chance + way.nearby_ahead)),
            // Where it lies.
            ([0.25, 0.07, 0.27, -0.08], steps),
            ([-2.25, -0.50, 0.82, 0.28], steps.sqrt()),
            ([-0.13, 0.15, 0.68, -0.45], f32::from(is_straight_on)),
            ([-0.06, 0.31, 0.03, -0.21], depth_gain.clamp(-steps, steps)),
            ([-0.28, 0.55, 0.00, 0.00], from_mean),
            ([0.08, -0.09, 0.00, 0.00], from_middle),
        ]
    }
}

/// How much each of a merit's weights counts, in the kind of level that this one has been so far.
pub(super) struct Weights([f32; 4]);

impl Weights {
    pub fn new(loop_chance: f32, cells_found: usize) -> Self {
        let no_loops = (1.0 - loop_chance / SOME_LOOPS).max(0.0);
        let open = ((loop_chance - SOME_LOOPS) / (OPEN_GROUND - SOME_LOOPS)).clamp(0.0, 1.0);
        let large = cells_found as f32 / (cells_found as f32 + LARGE);
        let risk_scale = risk_scale(cells_found).max(RISK_IN_THE_OPEN * open);
        Self([no_loops, 1.0 - no_loops - open, open, large].map(|share| share * risk_scale))
    }

    /// Of a promising cell, a step or more away.
    pub fn score(&self, cell: &FrontierCell) -> f32 {
        let blended = |weights: [f32; 4]| -> f32 {
            weights.iter().zip(self.0).map(|(weight, share)| weight * share).sum()
        };
        cell.features().iter().map(|&(weights, feature)| blended(weights) * feature).sum()
    }
}
