//! What a frontier cell may reveal at a glance, on arrival.

use super::{extent::Extent, odds::Odds};
use crate::explore::{Heading, Headings, Knowledge, Lattice, Mouth, Node, Spot, Step, sheet::Slot};

/// The new cells that a look through a portal is taken to show.
const BEYOND_A_PORTAL: f32 = 3.0;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Glance {
    /// That it has a way into new ground.
    pub chance: f32,
    /// The new cells that its rays can be expected to show.
    pub cells: f32,
    /// Its unknown sides toward cells that are not reachable yet,
    pub ways_on: Headings,
    /// and by heading, their chances of being open.
    pub chances: [f32; 8],
}

impl Glance {
    /// That this step from it leads into new ground, as far as sides go.
    pub fn chance_by(&self, step: Step) -> f32 {
        if let Step::Side(side) = step { self.chances[side as usize] } else { 0.0 }
    }
}

#[inline]
pub(super) fn is_frontier(knowledge: &Knowledge, slot: Slot) -> bool {
    let node = knowledge.at(slot);
    let leads_on = |side| !knowledge.at(knowledge.beside(slot, side)).is_reachable();
    node.mouth == Mouth::Unexplored || node.unknown.into_iter().any(leads_on)
}

pub(super) struct Appraiser<'a> {
    pub knowledge: &'a Knowledge,
    pub odds: &'a Odds,
    pub extent: &'a Extent,
    hollow: f32,
    openness: f32,
}

impl<'a> Appraiser<'a> {
    pub fn new(knowledge: &'a Knowledge, odds: &'a Odds, extent: &'a Extent) -> Self {
        Self { knowledge, odds, extent, hollow: odds.of_being_hollow(), openness: odds.openness() }
    }

    /// `None` unless the node is on the frontier.
    #[inline]
    pub fn glance(&self, slot: Slot) -> Option<Glance> {
        is_frontier(self.knowledge, slot).then(|| self.glance_at_frontier(slot))
    }

    fn glance_at_frontier(&self, slot: Slot) -> Glance {
        let (knowledge, mut glance) = (self.knowledge, Glance::default());
        if knowledge.at(slot).mouth == Mouth::Unexplored {
            (glance.chance, glance.cells) = (1.0, BEYOND_A_PORTAL);
        }
        for (side, _) in knowledge.unknown_sides(slot).filter(|(_, across)| !across.is_reachable())
        {
            let first = knowledge.spot_at(slot).neighbour(side);
            let chance =
                self.odds.of_side(knowledge, slot, side) * self.extent.chance_of_ground(first);
            glance.ways_on.set(side, true);
            glance.chances[side as usize] = chance;
            glance.chance += (1.0 - glance.chance) * chance;
            glance.cells += chance * self.cells_in_line(first, side);
        }
        glance
    }

    /// Two rays enter a triangle through the same side, and zigzag apart along its strips.
    fn cells_in_line(&self, first: Spot, side: Heading) -> f32 {
        let knowledge = self.knowledge;
        let zigzags = matches!(knowledge.lattice(), Lattice::Triangle { .. });
        let mut cells = 1.0;
        for &bend in if zigzags { &[-2, 2][..] } else { &[0] } {
            let (mut spot, mut slot, mut chance) = (first, knowledge.slot(first), 1.0);
            for heading in [side.turned(bend), side] {
                let is_blocked = knowledge.at(slot).blocked.has(heading);
                (spot, slot) = (spot.neighbour(heading), knowledge.beside(slot, heading));
                let node = knowledge.at(slot);
                if is_blocked || node.is_reachable() {
                    break;
                }
                chance *= self.openness * (self.extent.chance_of_ground(spot) * self.hollow(node));
                cells += chance;
            }
        }
        cells
    }

    /// That a cell within the level is not solid.
    pub fn hollow(&self, node: Node) -> f32 {
        if node.blocked.is_empty() { 1.0 } else { self.hollow }
    }
}
