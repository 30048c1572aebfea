//! The discovered graph: everything that the readings so far have shown.

use std::collections::HashMap;

use super::{Barrier, Contents, Heading, Lattice, Mouth, Node, NodeState, Spot, Step};

/// What a portal that has not been looked through adds to a cell's value: as much as a
/// square's side with an unmapped cell across it.
pub(crate) const MOUTH_VALUE: u32 = 3;

/// A node's place in [`Knowledge`]'s array. It holds until the next reading.
pub(super) type Slot = usize;

/// How often a reading has contradicted an earlier one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Changes {
    pub all: usize,
    /// Those that no door explains. After one of these, any wall may have changed.
    pub of_walls: usize,
}

/// The nodes lie in one flat array that grows toward wherever the agent goes, because looking up
/// a neighbour is nearly all that the algorithm does.
#[derive(Clone, Debug)]
pub(crate) struct Knowledge {
    lattice: Lattice,
    nodes: Vec<Node>,
    /// The spot in slot 0. The array keeps a rim of unmapped nodes around the mapped ones.
    corner: Spot,
    rows: i32,
    columns: i32,
    /// The reachable nodes, by number.
    reachable: Vec<Spot>,
    lowest: Spot,
    highest: Spot,
    mapped: usize,
    walked: usize,
    /// The rank of each goal that was waiting when its cell was last seen.
    goals: HashMap<Spot, u8>,
    /// How many of those there are of each rank.
    goals_by_rank: [u32; 16],
    due: u8,
    changes: Changes,
    costs: Vec<f32>,
    /// For each end of a known portal, its other end and its cost.
    portals: HashMap<Spot, (Spot, f32)>,
    knows_one_way: bool,
}

impl Knowledge {
    pub(super) fn new(lattice: Lattice) -> Self {
        let mut knowledge = Self {
            lattice,
            nodes: vec![Node::default(); 9],
            corner: Spot::new(-1, -1),
            rows: 3,
            columns: 3,
            reachable: Vec::new(),
            lowest: Spot::START,
            highest: Spot::START,
            mapped: 0,
            walked: 0,
            goals: HashMap::new(),
            goals_by_rank: [0; 16],
            due: 0,
            changes: Changes::default(),
            costs: vec![Contents::PLAIN.cost],
            portals: HashMap::new(),
            knows_one_way: false,
        };
        knowledge.map(Spot::START);
        knowledge.reach(Spot::START);
        knowledge.walk(Spot::START);
        knowledge
    }

    pub fn node(&self, spot: Spot) -> Node {
        let inside = (self.lowest.row..=self.highest.row).contains(&spot.row)
            && (self.lowest.column..=self.highest.column).contains(&spot.column);
        if inside { self.nodes[self.slot(spot)] } else { Node::default() }
    }

    /// The corners of the smallest box around the mapped nodes.
    pub fn bounds(&self) -> (Spot, Spot) {
        (self.lowest, self.highest)
    }

    /// The reachable nodes, walked or not, by number.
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

    /// The rank of the goals that count now.
    pub(super) fn due(&self) -> u8 {
        self.due
    }

    /// One that is due.
    pub fn has_seen_goal(&self) -> bool {
        self.goals_by_rank[usize::from(self.due)] > 0
    }

    pub(super) fn holds_due_goal(&self, slot: Slot) -> bool {
        self.nodes[slot].is_goal && self.goals[&self.spot_at(slot)] == self.due
    }

    /// Of a reachable node.
    pub(super) fn spot_at(&self, slot: Slot) -> Spot {
        self.reachable[self.nodes[slot].number as usize]
    }

    /// What a step into this node costs.
    pub fn cost(&self, node: Node) -> f32 {
        self.costs[usize::from(node.ground)]
    }

    /// The other end of the known portal that starts or ends here, and its cost.
    pub fn portal(&self, spot: Spot) -> Option<(Spot, f32)> {
        self.portals.get(&spot).copied()
    }

    /// Where a step from a spot leads. A portal must be known.
    pub fn after(&self, spot: Spot, step: Step) -> Spot {
        match step {
            Step::Side(heading) => spot.neighbour(heading),
            Step::Portal => self.portals[&spot].0,
        }
    }

    /// Whether a reachable node may be out of reach from where the agent is.
    pub(super) fn may_be_cut_off(&self) -> bool {
        self.knows_one_way || self.changes.of_walls > 0
    }

    pub(super) fn knows_one_way(&self) -> bool {
        self.knows_one_way
    }

    /// The other end of a known portal.
    pub(super) fn through(&self, slot: Slot) -> Slot {
        self.slot(self.after(self.spot_at(slot), Step::Portal))
    }

    /// What each unknown connection of a mapped node adds to its promising value.
    pub fn value_terms(&self, spot: Spot) -> impl Iterator<Item = (Heading, u32)> {
        self.terms_at(self.slot(spot))
    }

    pub(super) fn value_at(&self, slot: Slot) -> u32 {
        let portal = if self.nodes[slot].mouth == Mouth::Unexplored { MOUTH_VALUE } else { 0 };
        portal + self.terms_at(slot).map(|(_, term)| term).sum::<u32>()
    }

    fn terms_at(&self, slot: Slot) -> impl Iterator<Item = (Heading, u32)> {
        self.unknown_sides(slot).map(|(heading, neighbour)| {
            let term = match neighbour.state {
                NodeState::Walked => 0,
                NodeState::Unmapped => self.lattice.side_count() - 1,
                // Its unknown connections, less the one to us.
                _ => neighbour.unknown.size() - 1,
            };
            (heading, term)
        })
    }

    /// The unknown connections of a mapped node, each with the node across it.
    pub(super) fn unknown_sides(&self, slot: Slot) -> impl Iterator<Item = (Heading, Node)> {
        self.nodes[slot]
            .unknown
            .into_iter()
            .map(move |heading| (heading, self.nodes[self.beside(slot, heading)]))
    }

    pub(super) fn slot(&self, spot: Spot) -> Slot {
        ((spot.row - self.corner.row) * self.columns + spot.column - self.corner.column) as usize
    }

    pub(super) fn slot_count(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn at(&self, slot: Slot) -> Node {
        self.nodes[slot]
    }

    pub(super) fn beside(&self, slot: Slot, heading: Heading) -> Slot {
        let offset = heading.offset();
        slot.wrapping_add_signed((offset.row * self.columns + offset.column) as isize)
    }

    pub(super) fn set_due(&mut self, rank: u8) {
        self.due = rank;
    }

    /// Returns whether a goal was believed to wait there.
    pub(super) fn forget_goal(&mut self, spot: Spot) -> bool {
        let slot = self.slot(spot);
        let was_goal = std::mem::take(&mut self.nodes[slot].is_goal);
        if was_goal && let Some(rank) = self.goals.remove(&spot) {
            self.goals_by_rank[usize::from(rank)] -= 1;
        }
        was_goal
    }

    pub(super) fn record_contents(&mut self, spot: Spot, contents: Contents) {
        let known = self.costs.iter().position(|cost| cost.total_cmp(&contents.cost).is_eq());
        let ground = known.unwrap_or_else(|| {
            self.costs.push(contents.cost);
            self.costs.len() - 1
        });
        self.forget_goal(spot);
        if let Some(rank) = contents.goal {
            self.goals.insert(spot, rank);
            self.goals_by_rank[usize::from(rank)] += 1;
        }
        let slot = self.slot(spot);
        let node = &mut self.nodes[slot];
        (node.is_goal, node.ground) = (contents.goal.is_some(), ground as u8);
        if contents.is_mouth && node.mouth == Mouth::None {
            node.mouth = Mouth::Unexplored;
        }
    }

    pub(super) fn record_portal(&mut self, entry: Spot, exit: Spot, cost: f32, leads_back: bool) {
        self.portals.extend([(entry, (exit, cost)), (exit, (entry, cost))]);
        let [entry, exit] = [entry, exit].map(|end| self.slot(end));
        if leads_back {
            (self.nodes[entry].mouth, self.nodes[exit].mouth) = (Mouth::TwoWay, Mouth::TwoWay);
        } else {
            (self.nodes[entry].mouth, self.knows_one_way) = (Mouth::OneWay, true);
        }
    }

    /// Records a connection on both of its sides, and returns the spot across it.
    pub(super) fn link(&mut self, spot: Spot, heading: Heading, barrier: Option<Barrier>) -> Spot {
        let (across, node) = (spot.neighbour(heading), self.nodes[self.slot(spot)]);
        let (is_open, was_door) = (barrier.is_none(), node.doors.has(heading));
        let is_door = barrier.map_or(was_door, |barrier| barrier == Barrier::Door);
        if node.unknown.has(heading) {
            self.map(across);
        } else if (is_open, is_door) == (node.connected.has(heading), was_door) {
            return across;
        } else {
            self.changes.all += 1;
            self.changes.of_walls +=
                usize::from(!is_door || !was_door && node.blocked.has(heading));
        }
        self.on_both_sides(spot, heading, |node, side| {
            node.unknown.set(side, false);
            node.connected.set(side, is_open);
            node.blocked.set(side, !is_open);
            node.doors.set(side, is_door);
        });
        across
    }

    /// Makes a wall unknown again.
    pub(super) fn doubt(&mut self, spot: Spot, heading: Heading) {
        self.on_both_sides(spot, heading, |node, side| {
            node.unknown.set(side, true);
            node.blocked.set(side, false);
        });
    }

    fn on_both_sides(&mut self, spot: Spot, heading: Heading, change: impl Fn(&mut Node, Heading)) {
        let slot = self.slot(spot);
        for (end, side) in [(slot, heading), (self.beside(slot, heading), heading.opposite())] {
            change(&mut self.nodes[end], side);
        }
    }

    pub(super) fn map(&mut self, spot: Spot) {
        self.keep_rim_around(spot);
        let slot = self.slot(spot);
        if self.nodes[slot].state != NodeState::Unmapped {
            return;
        }
        self.nodes[slot].state = NodeState::Discovered;
        self.nodes[slot].unknown = self.lattice.sides(spot);
        self.mapped += 1;
        self.lowest = Spot::new(self.lowest.row.min(spot.row), self.lowest.column.min(spot.column));
        self.highest =
            Spot::new(self.highest.row.max(spot.row), self.highest.column.max(spot.column));
    }

    pub(super) fn reach(&mut self, spot: Spot) {
        let slot = self.slot(spot);
        if !self.nodes[slot].is_reachable() {
            self.nodes[slot].state = NodeState::Reachable;
            self.nodes[slot].number = self.reachable.len() as u32;
            self.reachable.push(spot);
        }
    }

    pub(super) fn walk(&mut self, spot: Spot) {
        let slot = self.slot(spot);
        self.walked += usize::from(self.nodes[slot].state != NodeState::Walked);
        self.nodes[slot].state = NodeState::Walked;
    }

    fn keep_rim_around(&mut self, spot: Spot) {
        // How much to add before and after an axis. Half its length keeps the copying linear.
        let growth = |place: i32, length: i32| -> (i32, i32) {
            let extra = length / 2 + 8;
            let lacking = |cells: i32| if cells > 0 { cells + extra } else { 0 };
            (lacking(1 - place), lacking(place + 2 - length))
        };
        let (below, above) = growth(spot.row - self.corner.row, self.rows);
        let (left, right) = growth(spot.column - self.corner.column, self.columns);
        if below + above + left + right == 0 {
            return;
        }
        let (rows, columns) = (self.rows + below + above, self.columns + left + right);
        let mut nodes = vec![Node::default(); (rows * columns) as usize];
        for (row, old) in (below..).zip(self.nodes.chunks(self.columns as usize)) {
            nodes[(row * columns + left) as usize..][..old.len()].copy_from_slice(old);
        }
        self.corner = Spot::new(self.corner.row - below, self.corner.column - left);
        (self.nodes, self.rows, self.columns) = (nodes, rows, columns);
    }
}
