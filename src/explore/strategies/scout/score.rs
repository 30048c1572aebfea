//! Scores a frontier cell by a weighted sum of its features. The score is in units of travel cost.

use super::{risk::risk_scale, survey::FrontierRoute, unseen_region::UnseenRegion};

/// At this chance of a loop, only a feature's second weight counts.
const SOME_LOOPS: f32 = 0.12;
/// From this chance of a loop, only its third weight counts.
const OPEN_GROUND: f32 = 0.8;
/// With this many cells found, half of a feature's fourth weight is added.
const LARGE: f32 = 1000.0;

/// On open ground the way back is never long, so the risk scale does not fall below this.
const RISK_IN_THE_OPEN: f32 = 0.22;

/// All that the scout knows and predicts of a frontier cell.
pub(super) struct FrontierCell<'a> {
    pub route: &'a FrontierRoute,
    pub region: UnseenRegion,
    /// How many steps further from the start the cell is than the agent.
    pub depth_gain: f32,
    /// How much further the cell is than the agent from the mean of the cells found.
    pub from_mean: f32,
    /// How much further the cell is than the agent from the middle of the box around those cells.
    pub from_middle: f32,
    pub is_straight_on: bool,
}

impl FrontierCell<'_> {
    /// Each feature with its four weights: for a level with no loops, with some loops, for open
    /// ground, and what is added in a large level. The weights were fitted together, so one alone
    /// says little.
    ///
    /// Square roots are the only powers used, because they give the same result on every machine.
    fn features(&self) -> [([f32; 4], f32); 30] {
        let Self { route, region, depth_gain, from_mean, from_middle, is_straight_on } = *self;
        let (view, steps) = (&route.view, route.steps as f32);
        let share = view.chance / (view.chance + region.other_ways);
        let pocket = f32::from(region.is_enclosed);
        [
            // These measure what shows on arrival and on the way.
            ([0.06, 0.85, 1.93, 0.93], view.cells),
            ([-0.60, 1.56, 0.45, 0.05], view.chance),
            ([-0.06, 0.18, 0.86, 0.20], view.chance.sqrt()),
            (
                [0.80, 0.57, -0.29, -0.06],
                if route.steps > 1 { route.chance_straight_on } else { 0.0 },
            ),
            ([-0.22, 0.49, 0.81, 0.14], route.cells_on_the_way),
            ([1.32, 2.82, 1.44, 1.67], (view.cells + route.cells_on_the_way) / steps),
            // These measure the unseen region behind the cell.
            ([-1.16, 1.09, 0.46, -0.63], region.cells.sqrt()),
            ([-0.10, 0.33, 0.00, 0.00], region.inner_cells.sqrt()),
            ([-0.47, 0.62, 0.00, 0.00], region.cells.sqrt() / (view.chance + 0.1).sqrt() * 0.5),
            ([1.55, 2.23, 1.15, -0.07], 2.0 * region.cells.sqrt() / (steps + 1.0)),
            (
                [-0.01, 0.39, 0.00, 0.00],
                2.0 * (region.inner_cells + route.cells_on_the_way).sqrt() / (steps + 1.0),
            ),
            ([-0.25, -0.16, 0.00, 0.00], 0.5 * (region.cells * steps).sqrt()),
            ([1.75, 0.31, 0.80, -0.09], 2.0 * region.edges / (region.cells + 1.0)),
            ([-0.01, -0.13, 0.35, -0.41], region.dead_sides),
            // These measure whether that region has other ways in, or is a pocket.
            ([0.63, -0.22, 1.43, 0.70], (region.cells * share).sqrt()),
            ([0.90, 1.47, 1.40, -0.73], view.chance * share),
            ([0.86, -2.53, 0.46, 0.01], region.other_ways.sqrt()),
            ([0.04, -0.20, 0.00, 0.00], 4.0 * region.other_ways / (region.cells + 1.0)),
            ([0.24, -0.02, 0.01, -0.17], pocket * view.chance),
            ([0.16, -0.73, 0.99, 0.64], pocket * (region.cells * share).sqrt()),
            // These measure what else is near, in case the cell is a dead end.
            ([1.82, -0.06, -0.33, -0.25], route.nearby_ahead.sqrt()),
            ([1.03, 0.14, -0.58, 0.69], route.nearby_behind.sqrt()),
            (
                [-0.08, -2.20, 0.07, -0.50],
                view.chance / (0.5 + route.nearby_ahead + route.nearby_behind),
            ),
            ([-0.74, -1.92, -1.40, -0.47], steps.sqrt() / (0.5 + view.chance + route.nearby_ahead)),
            // These measure where the cell lies.
            ([0.25, 0.07, 0.27, -0.08], steps),
            ([-2.25, -0.50, 0.82, 0.28], steps.sqrt()),
            ([-0.13, 0.15, 0.68, -0.45], f32::from(is_straight_on)),
            ([-0.06, 0.31, 0.03, -0.21], depth_gain.clamp(-steps, steps)),
            ([-0.28, 0.55, 0.00, 0.00], from_mean),
            ([0.08, -0.09, 0.00, 0.00], from_middle),
        ]
    }
}

/// How much each of a feature's four weights counts, given what this level has been like so far.
pub(super) struct Weights([f32; 4]);

impl Weights {
    pub fn new(loop_chance: f32, cells_found: usize) -> Self {
        let no_loops = (1.0 - loop_chance / SOME_LOOPS).max(0.0);
        let open = ((loop_chance - SOME_LOOPS) / (OPEN_GROUND - SOME_LOOPS)).clamp(0.0, 1.0);
        let large = cells_found as f32 / (cells_found as f32 + LARGE);
        let risk_scale = risk_scale(cells_found).max(RISK_IN_THE_OPEN * open);
        Self([no_loops, 1.0 - no_loops - open, open, large].map(|share| share * risk_scale))
    }

    /// The score of a promising cell, which must be at least one step away.
    pub fn score(&self, cell: &FrontierCell) -> f32 {
        let blended = |weights: [f32; 4]| -> f32 {
            weights.iter().zip(self.0).map(|(weight, share)| weight * share).sum()
        };
        cell.features().iter().map(|&(weights, feature)| blended(weights) * feature).sum()
    }
}
