//! The graph of cells and connections, and the promising value of a cell.

use std::collections::HashMap;

use super::{
    goals::SeenGoals,
    node::{Mouth, Node, NodeState},
    node_array::{NodeArray, Slot},
};
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    sensing::{Barrier, Contents},
};

/// What an unexplored portal adds to its cell's promising value. It is as much as a square's side
/// adds when an unmapped cell lies across it.
pub(crate) const MOUTH_VALUE: u32 = 3;

/// How often a reading has contradicted an earlier one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Changes {
    pub all: usize,
    /// The changes that no door explains. After one of these, any wall may have changed.
    pub of_walls: usize,
}

/// Everything that an agent knows of its level.
///
/// A node is named by its [`Spot`], or in hot loops by its [`Slot`]. New readings may move every
/// slot, so never keep one across them.
#[derive(Clone, Debug)]
pub(crate) struct Knowledge {
    lattice: Lattice,
    /// The array covers every mapped node, and a margin around them.
    nodes: NodeArray,
    /// The reachable spots, indexed by [`Node::number`].
    reachable: Vec<Spot>,
    lowest: Spot,
    highest: Spot,
    mapped: usize,
    walked: usize,
    goals: SeenGoals,
    due: u8,
    changes: Changes,
    revision: u64,
    /// The distinct costs of the terrain seen so far. A node holds an index into this list.
    costs: Vec<f32>,
    /// For each end of a known portal, its other end and its cost.
    portals: HashMap<Spot, (Spot, f32)>,
    knows_one_way: bool,
}

impl Knowledge {
    pub(in crate::explore) fn new(lattice: Lattice) -> Self {
        let mut knowledge = Self {
            lattice,
            nodes: NodeArray::default(),
            reachable: Vec::new(),
            lowest: Spot::START,
            highest: Spot::START,
            mapped: 0,
            walked: 0,
            goals: SeenGoals::default(),
            due: 0,
            changes: Changes::default(),
            revision: 0,
            costs: vec![Contents::PLAIN.cost],
            portals: HashMap::new(),
            knows_one_way: false,
        };
        knowledge.reach_distant(Spot::START);
        knowledge.walk(Spot::START);
        knowledge
    }

    /// The node at any spot, however far away. It is unmapped if nothing is known of it.
    #[inline]
    pub fn node(&self, spot: Spot) -> Node {
        self.nodes.node(spot)
    }

    /// The corners of the smallest box around the mapped nodes.
    pub fn bounds(&self) -> (Spot, Spot) {
        (self.lowest, self.highest)
    }

    /// The reachable spots, walked or not, in the order in which they were found.
    pub fn reachable(&self) -> &[Spot] {
        &self.reachable
    }

    pub fn mapped_count(&self) -> usize {
        self.mapped
    }

    pub fn walked_count(&self) -> usize {
        self.walked
    }

    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    pub fn changes(&self) -> Changes {
        self.changes
    }

    /// A number that rises whenever news may have shortened the way to a goal that is due.
    pub(in crate::explore) fn revision(&self) -> u64 {
        self.revision + self.changes.all as u64
    }

    /// The rank of the goals that can be taken now.
    pub(in crate::explore) fn due(&self) -> u8 {
        self.due
    }

    /// Whether any goal is known, due or not.
    pub(in crate::explore) fn knows_a_goal(&self) -> bool {
        !self.goals.is_empty()
    }

    pub(in crate::explore) fn knows_a_portal(&self) -> bool {
        !self.portals.is_empty()
    }

    /// Whether a goal that is due is known.
    pub fn has_seen_goal(&self) -> bool {
        self.goals.any_of_rank(self.due)
    }

    /// The known goals that are due and lie within `reach` rows and columns, with a few further off.
    pub(in crate::explore) fn due_goals_around(
        &self,
        here: Spot,
        reach: u32,
    ) -> impl Iterator<Item = Spot> {
        self.goals.around(self.due, here, reach as i32)
    }

    #[inline]
    pub(in crate::explore) fn holds_due_goal(&self, slot: Slot) -> bool {
        self.nodes[slot].is_goal && self.rank_of_goal(slot) == Some(self.due)
    }

    #[cold]
    fn rank_of_goal(&self, slot: Slot) -> Option<u8> {
        self.goals.rank(self.spot_at(slot))
    }

    /// The spot of the node in this slot, which must be reachable.
    #[inline]
    pub(in crate::explore) fn spot_at(&self, slot: Slot) -> Spot {
        self.reachable[self.nodes[slot].number as usize]
    }

    /// What a step into this node costs.
    #[inline]
    pub fn cost(&self, node: Node) -> f32 {
        self.costs[usize::from(node.cost_index)]
    }

    /// The other end of the known portal that starts or ends here, and its cost.
    pub fn portal(&self, spot: Spot) -> Option<(Spot, f32)> {
        self.portals.get(&spot).copied()
    }

    /// Where a step from `spot` leads. For a step through a portal, its exit must be known.
    #[inline]
    pub fn after(&self, spot: Spot, step: Step) -> Spot {
        match step {
            Step::Side(heading) => spot.neighbour(heading),
            Step::Portal => self.exit(spot),
        }
    }

    #[cold]
    fn exit(&self, entry: Spot) -> Spot {
        self.portals[&entry].0
    }

    /// Whether a one-way portal or a changed wall may have cut the agent off from a reachable node.
    pub(in crate::explore) fn may_be_cut_off(&self) -> bool {
        self.knows_one_way || self.changes.of_walls > 0
    }

    pub(in crate::explore) fn knows_one_way(&self) -> bool {
        self.knows_one_way
    }

    /// The slot at the other end of the known portal in this slot.
    #[cold]
    pub(in crate::explore) fn through(&self, slot: Slot) -> Slot {
        self.slot(self.exit(self.spot_at(slot)))
    }

    /// What each unknown connection of a mapped node adds to its promising value.
    #[cfg(any(feature = "game", test))]
    pub fn value_terms(&self, spot: Spot) -> impl Iterator<Item = (Heading, u32)> {
        let sides = self.unknown_sides(self.slot(spot));
        sides.map(|(heading, neighbour)| (heading, self.term(neighbour)))
    }

    /// The promising value of a mapped node: how many unknown connections lie two steps out.
    #[inline(always)]
    pub(in crate::explore) fn value_at(&self, slot: Slot) -> u32 {
        let node = self.nodes[slot];
        let mut value = if node.mouth == Mouth::Unexplored { MOUTH_VALUE } else { 0 };
        for heading in node.unknown {
            value += self.term(self.nodes[self.beside(slot, heading)]);
        }
        value
    }

    /// What an unknown connection adds to a value, given the node across it.
    #[inline(always)]
    fn term(&self, neighbour: Node) -> u32 {
        // All sides of an unmapped node are unknown. Arithmetic stands in for branches here,
        // because they could not be predicted.
        let is_unmapped = u32::from(neighbour.state == NodeState::Unmapped);
        let unknown = neighbour.unknown.size() + is_unmapped * self.lattice.side_count();
        // The connection that leads back to the valued node does not count.
        (unknown - 1) * u32::from(neighbour.state != NodeState::Walked)
    }

    /// The unknown connections of a mapped node, each with the node across it.
    #[inline]
    pub(in crate::explore) fn unknown_sides(
        &self,
        slot: Slot,
    ) -> impl Iterator<Item = (Heading, Node)> {
        self.nodes[slot]
            .unknown
            .into_iter()
            .map(move |heading| (heading, self.nodes[self.beside(slot, heading)]))
    }

    #[inline]
    pub(in crate::explore) fn slot(&self, spot: Spot) -> Slot {
        self.nodes.slot(spot)
    }

    /// What a step to the front adds to a slot. A step to the right adds 1.
    pub(in crate::explore) fn row_length(&self) -> usize {
        self.nodes.row_length()
    }

    pub(in crate::explore) fn slot_count(&self) -> usize {
        self.nodes.slot_count()
    }

    /// The node in a slot.
    #[inline]
    pub(in crate::explore) fn at(&self, slot: Slot) -> Node {
        self.nodes[slot]
    }

    /// The slot of the neighbour in this heading.
    #[inline]
    pub(in crate::explore) fn beside(&self, slot: Slot, heading: Heading) -> Slot {
        self.nodes.beside(slot, heading)
    }

    pub(super) fn set_due(&mut self, rank: u8) {
        self.revision += u64::from(std::mem::replace(&mut self.due, rank) != rank);
    }

    /// Counts it as news if a goal is seen where none was known.
    pub(super) fn note_goal(&mut self, spot: Spot) {
        self.revision += u64::from(!self.node(spot).is_goal);
    }

    pub(super) fn forget_goal(&mut self, slot: Slot) {
        if std::mem::take(&mut self.nodes[slot].is_goal) {
            self.goals.remove(self.spot_at(slot));
        }
    }

    pub(super) fn record_contents(&mut self, spot: Spot, contents: Contents) {
        let known = self.costs.iter().position(|cost| cost.total_cmp(&contents.cost).is_eq());
        let cost_index = known.unwrap_or_else(|| {
            self.costs.push(contents.cost);
            self.costs.len() - 1
        });
        let slot = self.slot(spot);
        self.forget_goal(slot);
        if let Some(rank) = contents.goal {
            self.goals.insert(spot, rank);
        }
        let node = &mut self.nodes[slot];
        (node.is_goal, node.cost_index) = (contents.goal.is_some(), cost_index as u8);
        if contents.is_mouth && node.mouth == Mouth::None {
            node.mouth = Mouth::Unexplored;
        }
    }

    pub(super) fn record_portal(&mut self, entry: Spot, exit: Spot, cost: f32, leads_back: bool) {
        self.revision += 1;
        self.portals.extend([(entry, (exit, cost)), (exit, (entry, cost))]);
        let [entry, exit] = [entry, exit].map(|end| self.slot(end));
        if leads_back {
            (self.nodes[entry].mouth, self.nodes[exit].mouth) = (Mouth::TwoWay, Mouth::TwoWay);
        } else {
            (self.nodes[entry].mouth, self.knows_one_way) = (Mouth::OneWay, true);
        }
    }

    /// Records a connection in the nodes on both sides, and returns the slot of the one `across`.
    /// That spot must have been passed to [`Self::include`].
    #[inline(always)]
    pub(super) fn link(
        &mut self,
        slot: Slot,
        (heading, across): (Heading, Spot),
        barrier: Option<Barrier>,
    ) -> Slot {
        let next = self.beside(slot, heading);
        let node = &mut self.nodes[slot];
        if !node.unknown.has(heading) {
            if !node.is_known_as(heading, barrier) {
                self.overrule(slot, heading, barrier);
            }
            return next;
        }
        node.settle(heading, barrier);
        self.revision += 1;
        let beyond = &mut self.nodes[next];
        if beyond.state == NodeState::Unmapped {
            beyond.map(self.lattice.sides(across));
            self.mapped += 1;
        }
        beyond.settle(heading.opposite(), barrier);
        if barrier.is_none() {
            beyond.reach(across, &mut self.reachable);
        }
        next
    }

    /// Records a connection that contradicts what was known of it, and counts the change.
    #[cold]
    fn overrule(&mut self, slot: Slot, heading: Heading, barrier: Option<Barrier>) {
        let node = self.nodes[slot];
        let (is_open, was_door) = (barrier.is_none(), node.doors.has(heading));
        let is_door = barrier.map_or(was_door, |barrier| barrier == Barrier::Door);
        self.changes.all += 1;
        self.changes.of_walls += usize::from(!is_door || !was_door && node.blocked.has(heading));
        self.on_both_sides(slot, heading, |node, side| {
            node.connected.set(side, is_open);
            node.blocked.set(side, !is_open);
            node.doors.set(side, is_door);
        });
        if is_open {
            let (next, across) =
                (self.beside(slot, heading), self.spot_at(slot).neighbour(heading));
            self.nodes[next].reach(across, &mut self.reachable);
        }
    }

    /// Makes a wall unknown again.
    pub(in crate::explore) fn forget_wall(&mut self, spot: Spot, heading: Heading) {
        self.on_both_sides(self.slot(spot), heading, |node, side| {
            node.unknown.set(side, true);
            node.blocked.set(side, false);
        });
    }

    fn on_both_sides(&mut self, slot: Slot, heading: Heading, change: impl Fn(&mut Node, Heading)) {
        let across = self.beside(slot, heading);
        change(&mut self.nodes[slot], heading);
        change(&mut self.nodes[across], heading.opposite());
    }

    /// Makes a spot reachable that need not lie beside known ground, such as a portal's exit.
    pub(super) fn reach_distant(&mut self, spot: Spot) {
        self.widen(spot);
        let slot = self.slot(spot);
        let node = &mut self.nodes[slot];
        if node.state == NodeState::Unmapped {
            node.map(self.lattice.sides(spot));
            self.mapped += 1;
        }
        node.reach(spot, &mut self.reachable);
    }

    /// Widens the bounds to hold a spot that is about to be mapped. This may move every slot.
    #[inline]
    pub(super) fn include(&mut self, spot: Spot) {
        if !(self.lowest.row..=self.highest.row).contains(&spot.row)
            || !(self.lowest.column..=self.highest.column).contains(&spot.column)
        {
            self.widen(spot);
        }
    }

    #[cold]
    fn widen(&mut self, spot: Spot) {
        self.lowest = Spot::new(self.lowest.row.min(spot.row), self.lowest.column.min(spot.column));
        self.highest =
            Spot::new(self.highest.row.max(spot.row), self.highest.column.max(spot.column));
        self.nodes.cover(spot);
    }

    #[inline]
    pub(in crate::explore) fn walk(&mut self, spot: Spot) {
        let slot = self.slot(spot);
        self.walked += usize::from(self.nodes[slot].state != NodeState::Walked);
        self.nodes[slot].state = NodeState::Walked;
    }
}
