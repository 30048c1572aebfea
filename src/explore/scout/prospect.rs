//! What a frontier cell may reveal: at a glance on arrival, and in the unseen ground behind it.

use super::{extent::Extent, odds::Odds};
use crate::explore::{Heading, Knowledge, Lattice, Mouth, Spot};

/// The new cells that a look through a portal is taken to show.
const BEYOND_A_PORTAL: f32 = 3.0;
const FLOOD_STEPS: u8 = 10;
const FLOOD_CELLS: usize = 32;
/// What each step into unseen ground leaves of a cell's weight.
const FLOOD_FADE: f32 = 0.79;
/// The flood takes a cell for solid, or for outside the level, below this chance.
const LEAST_FLOOR: f32 = 0.35;
/// Wider than any flood, so that its cells can be marked by their place modulo this.
const WINDOW: usize = 32;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Glance {
    /// That it has a way into new ground.
    pub chance: f32,
    /// The new cells that its rays can be expected to show.
    pub cells: f32,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hinterland {
    /// The unseen cells, each counted for less the further in it lies.
    pub cells: f32,
    /// Those among them that lie within the rim of known ground.
    pub inner_cells: f32,
    /// The other ways into them that can be expected, counted likewise.
    pub other_ways: f32,
    /// Their sides toward solid ground or the level's edge, counted likewise.
    pub edges: f32,
    /// The sides of the first cells that do not lead on into unseen ground, counted likewise.
    pub dead_sides: f32,
    /// Whether the flood ran out of cells: they are a pocket in known ground.
    pub is_enclosed: bool,
}

pub(super) struct Appraiser<'a> {
    pub knowledge: &'a Knowledge,
    odds: &'a Odds,
    extent: &'a Extent,
    hollow: f32,
    openness: f32,
}

impl<'a> Appraiser<'a> {
    pub fn new(knowledge: &'a Knowledge, odds: &'a Odds, extent: &'a Extent) -> Self {
        Self { knowledge, odds, extent, hollow: odds.of_being_hollow(), openness: odds.openness() }
    }

    /// Each unknown side toward a cell that is not reachable yet, with its chance of being open.
    pub fn ways_on(&self, spot: Spot) -> impl Iterator<Item = (Heading, f32)> {
        let unknown = self.knowledge.unknown_sides(self.knowledge.slot(spot));
        unknown.filter(|(_, across)| !across.is_reachable()).map(move |(side, _)| {
            let ground = self.extent.chance_of_ground(spot.neighbour(side));
            (side, self.odds.of_side(self.knowledge, spot, side) * ground)
        })
    }

    /// `None` unless the spot is on the frontier.
    pub fn glance(&self, spot: Spot) -> Option<Glance> {
        let is_mouth = self.knowledge.node(spot).mouth == Mouth::Unexplored;
        let mut glance = is_mouth.then_some(Glance { chance: 1.0, cells: BEYOND_A_PORTAL });
        for (side, chance) in self.ways_on(spot) {
            let glance = glance.get_or_insert_default();
            glance.chance += (1.0 - glance.chance) * chance;
            glance.cells += chance * self.cells_in_line(spot.neighbour(side), side);
        }
        glance
    }

    /// Two rays enter a triangle through the same side, and zigzag apart along its strips.
    fn cells_in_line(&self, first: Spot, side: Heading) -> f32 {
        let zigzags = matches!(self.knowledge.lattice(), Lattice::Triangle { .. });
        let mut cells = 1.0;
        for &bend in if zigzags { &[-2, 2][..] } else { &[0] } {
            let (mut spot, mut chance) = (first, 1.0);
            for heading in [side.turned(bend), side] {
                let next = spot.neighbour(heading);
                if self.knowledge.node(spot).blocked.has(heading)
                    || self.knowledge.node(next).is_reachable()
                {
                    break;
                }
                chance *= self.openness * self.chance_of_floor(next);
                (spot, cells) = (next, cells + chance);
            }
        }
        cells
    }

    fn chance_of_floor(&self, spot: Spot) -> f32 {
        let is_walled = self.knowledge.node(spot).blocked.size() > 0;
        self.extent.chance_of_ground(spot) * if is_walled { self.hollow } else { 1.0 }
    }

    pub fn hinterland(&self, from: Spot) -> Hinterland {
        let mut marks = [0u32; WINDOW];
        let mut is_new = |spot: Spot| {
            let (row, bit) =
                (&mut marks[spot.row as usize % WINDOW], 1 << (spot.column as usize % WINDOW));
            std::mem::replace(row, *row | bit) & bit == 0
        };
        let mut queue = Vec::with_capacity(FLOOD_CELLS);
        for (side, chance) in self.ways_on(from) {
            is_new(from.neighbour(side));
            queue.push((from.neighbour(side), chance, 1));
        }
        let mut land = Hinterland { is_enclosed: true, ..Hinterland::default() };
        let mut next = 0;
        while let Some(&(spot, weight, steps)) = queue.get(next) {
            next += 1;
            land.cells += weight;
            land.inner_cells += if self.extent.contains(spot) { weight } else { 0.0 };
            let node = self.knowledge.node(spot);
            let first_weight = if steps == 1 { weight } else { 0.0 };
            land.dead_sides += first_weight * node.blocked.size() as f32;
            for side in self.knowledge.lattice().sides(spot).without(node.blocked) {
                let beyond = spot.neighbour(side);
                let across = self.knowledge.node(beyond);
                if across.is_reachable() {
                    if beyond != from {
                        land.dead_sides += first_weight;
                        land.other_ways += weight * self.odds.between(across, node);
                    }
                } else if is_new(beyond) {
                    let floor = self.chance_of_floor(beyond);
                    land.edges += weight * (1.0 - floor);
                    if floor < LEAST_FLOOR {
                        continue;
                    }
                    if steps < FLOOD_STEPS && queue.len() < FLOOD_CELLS {
                        queue.push((beyond, weight * FLOOD_FADE * floor, steps + 1));
                    } else {
                        land.is_enclosed = false;
                    }
                }
            }
        }
        land
    }
}
