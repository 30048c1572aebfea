//! Predicts what the agent's rays will show when it arrives in a frontier cell.

use super::{extent::Extent, wall_model::WallModel};
use crate::explore::{
    geometry::{Heading, Headings, Lattice, Spot, Step},
    knowledge::{Knowledge, Mouth, Node, Slot},
};

/// How many new cells a look through a portal is assumed to show.
const BEYOND_A_PORTAL: f32 = 3.0;

/// What the agent expects to see from a frontier cell.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ExpectedView {
    /// The chance that the cell has a way into new ground.
    pub chance: f32,
    /// How many new cells the rays are expected to show.
    pub cells: f32,
    /// The cell's unknown sides toward cells that are not reachable yet.
    pub ways_on: Headings,
    /// For each heading, the chance that the side is open.
    pub chances: [f32; 8],
}

impl ExpectedView {
    /// The chance that this step from the cell leads into new ground. It is 0 for a portal.
    pub fn chance_by(&self, step: Step) -> f32 {
        if let Step::Side(side) = step { self.chances[side as usize] } else { 0.0 }
    }
}

/// Whether a reachable node has an unexplored portal, or an unknown side toward new ground.
#[inline]
pub(super) fn is_frontier(knowledge: &Knowledge, slot: Slot) -> bool {
    let node = knowledge.at(slot);
    let leads_on = |side| !knowledge.at(knowledge.beside(slot, side)).is_reachable();
    node.mouth == Mouth::Unexplored || node.unknown.into_iter().any(leads_on)
}

/// Combines the knowledge with what the scout has learned of the level, for one choice.
pub(super) struct ScoutEstimator<'a> {
    pub knowledge: &'a Knowledge,
    pub walls: &'a WallModel,
    pub extent: &'a Extent,
    floor_chance: f32,
    openness: f32,
}

impl<'a> ScoutEstimator<'a> {
    pub fn new(knowledge: &'a Knowledge, walls: &'a WallModel, extent: &'a Extent) -> Self {
        Self {
            knowledge,
            walls,
            extent,
            floor_chance: walls.floor_chance(),
            openness: walls.openness(),
        }
    }

    /// The expected view from a node, or `None` if it is not on the frontier.
    #[inline]
    pub fn view(&self, slot: Slot) -> Option<ExpectedView> {
        is_frontier(self.knowledge, slot).then(|| self.view_from_frontier(slot))
    }

    fn view_from_frontier(&self, slot: Slot) -> ExpectedView {
        let (knowledge, mut view) = (self.knowledge, ExpectedView::default());
        if knowledge.at(slot).mouth == Mouth::Unexplored {
            (view.chance, view.cells) = (1.0, BEYOND_A_PORTAL);
        }
        for (side, _) in knowledge.unknown_sides(slot).filter(|(_, across)| !across.is_reachable())
        {
            let first = knowledge.spot_at(slot).neighbour(side);
            let chance =
                self.walls.side_chance(knowledge, slot, side) * self.extent.chance_of_ground(first);
            view.ways_on.set(side, true);
            view.chances[side as usize] = chance;
            view.chance += (1.0 - view.chance) * chance;
            view.cells += chance * self.cells_in_line(first, side);
        }
        view
    }

    /// How many new cells a ray is expected to show if it enters `first` through `side`. Two rays
    /// enter a triangle through the same side, and zigzag apart along its strips.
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
                chance *=
                    self.openness * (self.extent.chance_of_ground(spot) * self.floor_chance(node));
                cells += chance;
            }
        }
        cells
    }

    /// The chance that a cell within the level is not solid.
    pub fn floor_chance(&self, node: Node) -> f32 {
        if node.blocked.is_empty() { 1.0 } else { self.floor_chance }
    }
}
