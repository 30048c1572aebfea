//! The discovered graph: everything that the readings so far have shown.

use super::{Heading, Reading, Readings, Sensor, Spot};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NodeState {
    #[default]
    Unmapped,
    /// Known to exist, with no known way in.
    Discovered,
    Reachable,
    Walked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connection {
    Unknown,
    Blocked,
    Connected,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub state: NodeState,
    pub is_goal: bool,
    /// A bit for each heading whose connection is known, and one for each that is connected.
    known: u8,
    connected: u8,
    /// Its place in the order of becoming reachable. Meaningless before that.
    pub number: u32,
}

impl Node {
    pub fn connection(self, heading: Heading) -> Connection {
        let bit = 1 << heading as u8;
        if self.connected & bit != 0 {
            Connection::Connected
        } else if self.known & bit != 0 {
            Connection::Blocked
        } else {
            Connection::Unknown
        }
    }

    pub fn is_reachable(self) -> bool {
        self.state >= NodeState::Reachable
    }
}

/// A node's place in [`Knowledge`]'s array. It holds until the next reading.
pub(super) type Slot = usize;

/// The nodes lie in one flat array that grows toward wherever the agent goes, because looking up
/// a neighbour is nearly all that the algorithm does.
#[derive(Clone, Debug)]
pub(crate) struct Knowledge {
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
    goals_seen: usize,
}

impl Knowledge {
    pub(super) fn new() -> Self {
        let mut knowledge = Self {
            nodes: vec![Node::default(); 9],
            corner: Spot::new(-1, -1),
            rows: 3,
            columns: 3,
            reachable: Vec::new(),
            lowest: Spot::START,
            highest: Spot::START,
            mapped: 0,
            walked: 0,
            goals_seen: 0,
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

    pub fn has_seen_goal(&self) -> bool {
        self.goals_seen > 0
    }

    /// What each unknown connection of a mapped node adds to its promising value.
    pub fn value_terms(&self, spot: Spot) -> impl Iterator<Item = (Heading, u32)> {
        self.terms_at(self.slot(spot))
    }

    pub(super) fn value_at(&self, slot: Slot) -> u32 {
        self.terms_at(slot).map(|(_, term)| term).sum()
    }

    fn terms_at(&self, slot: Slot) -> impl Iterator<Item = (Heading, u32)> {
        self.unknown_sides(slot).map(|(heading, neighbour)| {
            let term = match neighbour.state {
                NodeState::Walked => 0,
                // Its unknown connections, less the one to us. That is 3 for an unmapped cell.
                _ => 3 - neighbour.known.count_ones(),
            };
            (heading, term)
        })
    }

    /// The unknown connections of a mapped node, each with the node across it.
    pub(super) fn unknown_sides(&self, slot: Slot) -> impl Iterator<Item = (Heading, Node)> {
        let node = self.nodes[slot];
        Heading::ALL
            .into_iter()
            .filter(move |&heading| node.connection(heading) == Connection::Unknown)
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
        match heading {
            Heading::Front => slot + self.columns as usize,
            Heading::Right => slot + 1,
            Heading::Back => slot - self.columns as usize,
            Heading::Left => slot - 1,
        }
    }

    pub(super) fn learn(&mut self, from: Spot, facing: Heading, readings: &Readings) {
        for (sensor, reading) in Sensor::ALL.into_iter().zip(readings) {
            self.learn_ray(from, facing.turned(sensor.quarters()), *reading);
        }
    }

    fn learn_ray(&mut self, mut spot: Spot, heading: Heading, reading: Reading) {
        for step in 0..reading.open {
            spot = self.link(spot, heading, true);
            let slot = self.reach(spot);
            if reading.goals >> step & 1 == 1 && !self.nodes[slot].is_goal {
                self.nodes[slot].is_goal = true;
                self.goals_seen += 1;
            }
        }
        if reading.blocked {
            self.link(spot, heading, false);
        }
    }

    /// Records a connection on both of its sides, and returns the spot across it.
    fn link(&mut self, spot: Spot, heading: Heading, connected: bool) -> Spot {
        let across = spot.neighbour(heading);
        self.map(across);
        for (end, side) in [(spot, heading), (across, heading.opposite())] {
            let slot = self.slot(end);
            self.nodes[slot].known |= 1 << side as u8;
            self.nodes[slot].connected |= u8::from(connected) << side as u8;
        }
        across
    }

    /// `spot` must be beside a mapped node, and so inside the array.
    fn map(&mut self, spot: Spot) {
        let slot = self.slot(spot);
        if self.nodes[slot].state != NodeState::Unmapped {
            return;
        }
        self.nodes[slot].state = NodeState::Discovered;
        self.mapped += 1;
        self.lowest = Spot::new(self.lowest.row.min(spot.row), self.lowest.column.min(spot.column));
        self.highest =
            Spot::new(self.highest.row.max(spot.row), self.highest.column.max(spot.column));
        self.keep_rim_around(spot);
    }

    fn reach(&mut self, spot: Spot) -> Slot {
        let slot = self.slot(spot);
        if !self.nodes[slot].is_reachable() {
            self.nodes[slot].state = NodeState::Reachable;
            self.nodes[slot].number = self.reachable.len() as u32;
            self.reachable.push(spot);
        }
        slot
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
            (if place == 0 { extra } else { 0 }, if place == length - 1 { extra } else { 0 })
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
