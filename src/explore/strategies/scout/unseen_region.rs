//! Estimates the unseen region behind a frontier cell, by a short flood fill into it.

use super::estimator::{ExpectedView, ScoutEstimator};
use crate::explore::{
    geometry::{Heading, Spot},
    knowledge::{MARGIN, Slot},
};

const FLOOD_STEPS: u8 = 10;
const FLOOD_CELLS: usize = 32;
/// Each step into unseen ground multiplies a cell's weight by this.
const FLOOD_FADE: f32 = 0.79;
/// If a cell's chance of being floor is below this, the flood treats it as solid or as outside.
const LEAST_FLOOR: f32 = 0.35;

/// How far from its source the flood looks.
const REACH: i32 = FLOOD_STEPS as i32 + 1;
const _: () = assert!(REACH <= MARGIN, "a flood must stay within the array of nodes");

/// The flood marks its cells in a square window around its source, with this many cells a side.
const WINDOW: i32 = 32;
const SOURCE: i32 = REACH * WINDOW + REACH;
/// What a step adds to a place in the window, by heading.
const STRIDES: [i32; 8] = {
    let (mut strides, mut heading) = ([0; 8], 0);
    while heading < strides.len() {
        let Spot { row, column } = Heading::ALL[heading].offset();
        (strides[heading], heading) = (row * WINDOW + column, heading + 1);
    }
    strides
};

/// Measures of an unseen region. Each cell counts by its weight, which falls with its distance from
/// the frontier cell.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct UnseenRegion {
    /// The unseen cells.
    pub cells: f32,
    /// The unseen cells that lie within the boundaries of known ground.
    pub inner_cells: f32,
    /// The expected number of other ways into the region.
    pub other_ways: f32,
    /// The region's sides toward solid ground or the level's edge.
    pub edges: f32,
    /// The sides of the region's first cells that do not lead on into unseen ground.
    pub dead_sides: f32,
    /// Whether the flood ran out of cells, which means that the region is a pocket in known ground.
    pub is_enclosed: bool,
}

#[derive(Clone, Copy, Default)]
struct Flooded {
    slot: u32,
    place: u16,
    steps: u8,
    weight: f32,
}

impl ScoutEstimator<'_> {
    /// Measures the region behind the frontier cell `from`, whose expected view is `view`.
    pub fn unseen_region(&self, from: Spot, view: &ExpectedView) -> UnseenRegion {
        let (knowledge, extent) = (self.knowledge, self.extent);
        let (source, is_inland) = (knowledge.slot(from), extent.contains_all_around(from, REACH));
        let spot_at = |place: u16| {
            let (row, column) = (i32::from(place) / WINDOW, i32::from(place) % WINDOW);
            Spot::new(from.row + row - REACH, from.column + column - REACH)
        };
        let beside = |place: u16, side: Heading| (i32::from(place) + STRIDES[side as usize]) as u16;
        let mut is_marked = [false; 2 * SOURCE as usize + 1];
        let (mut queue, mut queued) = ([Flooded::default(); FLOOD_CELLS], 0);
        for side in view.ways_on {
            let (slot, place) =
                (knowledge.beside(source, side) as u32, beside(SOURCE as u16, side));
            is_marked[usize::from(place)] = true;
            queue[queued] = Flooded { slot, place, steps: 1, weight: view.chances[side as usize] };
            queued += 1;
        }
        let mut region = UnseenRegion { is_enclosed: true, ..UnseenRegion::default() };
        let mut next = 0;
        while next < queued {
            let Flooded { slot, place, steps, weight } = queue[next];
            next += 1;
            region.cells += weight;
            region.inner_cells +=
                if is_inland || extent.contains(spot_at(place)) { weight } else { 0.0 };
            let node = knowledge.at(slot as Slot);
            let first_weight = if steps == 1 { weight } else { 0.0 };
            region.dead_sides += first_weight * node.blocked.size() as f32;
            for side in knowledge.lattice().sides(spot_at(place)).without(node.blocked) {
                let place = beside(place, side);
                if is_marked[usize::from(place)] {
                    continue;
                }
                let slot = knowledge.beside(slot as Slot, side);
                let across = knowledge.at(slot);
                if across.is_reachable() {
                    if slot != source {
                        region.dead_sides += first_weight;
                        region.other_ways += weight * self.walls.chance_between(across, node);
                    }
                    continue;
                }
                is_marked[usize::from(place)] = true;
                let ground = if is_inland { 1.0 } else { extent.chance_of_ground(spot_at(place)) };
                let floor = ground * self.floor_chance(across);
                region.edges += weight * (1.0 - floor);
                if floor < LEAST_FLOOR {
                    continue;
                }
                if steps < FLOOD_STEPS && queued < FLOOD_CELLS {
                    let (slot, weight) = (slot as u32, weight * FLOOD_FADE * floor);
                    queue[queued] = Flooded { slot, place, steps: steps + 1, weight };
                    queued += 1;
                } else {
                    region.is_enclosed = false;
                }
            }
        }
        region
    }
}
