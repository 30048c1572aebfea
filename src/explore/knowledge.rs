//! The discovered graph: everything that the readings so far have shown.

use std::collections::HashMap;

use super::{Contents, Heading, Passage, Reading, Readings, Sensor, Spot, Step};

/// What a portal that has not been looked through adds to a cell's value: as much as a side
/// with an unmapped cell across it.
pub(crate) const MOUTH_VALUE: u32 = 3;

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

/// What is known of a portal that starts in a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mouth {
    #[default]
    None,
    /// Seen by a ray. Where it leads shows only to someone who stands on it.
    Unexplored,
    TwoWay,
    OneWay,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub state: NodeState,
    pub is_goal: bool,
    pub mouth: Mouth,
    /// Its place among the costs that the agent has met. 0 is plain ground.
    ground: u8,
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
    costs: Vec<f32>,
    /// For each end of a known portal, its other end and its cost.
    portals: HashMap<Spot, (Spot, f32)>,
    knows_one_way: bool,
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

    pub fn has_seen_goal(&self) -> bool {
        self.goals_seen > 0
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

    /// Then a reachable node may be out of reach from where the agent is.
    pub(super) fn knows_one_way(&self) -> bool {
        self.knows_one_way
    }

    /// The other end of a known portal.
    pub(super) fn through(&self, slot: Slot) -> Slot {
        self.slot(self.after(self.reachable[self.nodes[slot].number as usize], Step::Portal))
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
        let heading = |ray: usize| facing.turned(Sensor::ALL[ray].quarters());
        for (ray, &reading) in readings.rays.iter().enumerate() {
            self.learn_ray(from, heading(ray), reading);
        }
        for sighting in &readings.sightings {
            let spot =
                (0..sighting.distance).fold(from, |at, _| at.neighbour(heading(sighting.ray)));
            self.learn_contents(spot, sighting.contents);
        }
        if let Some(passage) = readings.passage {
            self.learn_passage(from, passage);
        }
    }

    fn learn_ray(&mut self, mut spot: Spot, heading: Heading, reading: Reading) {
        for _ in 0..reading.open {
            spot = self.link(spot, heading, true);
            self.reach(spot);
        }
        if reading.blocked {
            self.link(spot, heading, false);
        }
    }

    fn learn_contents(&mut self, spot: Spot, contents: Contents) {
        let known = self.costs.iter().position(|cost| cost.total_cmp(&contents.cost).is_eq());
        let ground = known.unwrap_or_else(|| {
            self.costs.push(contents.cost);
            self.costs.len() - 1
        });
        let slot = self.slot(spot);
        let node = &mut self.nodes[slot];
        self.goals_seen += usize::from(contents.is_goal && !node.is_goal);
        (node.is_goal, node.ground) = (contents.is_goal, ground as u8);
        if contents.is_mouth && node.mouth == Mouth::None {
            node.mouth = Mouth::Unexplored;
        }
    }

    fn learn_passage(&mut self, entry: Spot, Passage { exit, cost, beyond }: Passage) {
        self.map(exit);
        self.reach(exit);
        self.learn_contents(exit, beyond);
        self.portals.extend([(entry, (exit, cost)), (exit, (entry, cost))]);
        let [entry, exit] = [entry, exit].map(|end| self.slot(end));
        if beyond.is_mouth {
            (self.nodes[entry].mouth, self.nodes[exit].mouth) = (Mouth::TwoWay, Mouth::TwoWay);
        } else {
            (self.nodes[entry].mouth, self.knows_one_way) = (Mouth::OneWay, true);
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

    fn map(&mut self, spot: Spot) {
        self.keep_rim_around(spot);
        let slot = self.slot(spot);
        if self.nodes[slot].state != NodeState::Unmapped {
            return;
        }
        self.nodes[slot].state = NodeState::Discovered;
        self.mapped += 1;
        self.lowest = Spot::new(self.lowest.row.min(spot.row), self.lowest.column.min(spot.column));
        self.highest =
            Spot::new(self.highest.row.max(spot.row), self.highest.column.max(spot.column));
    }

    fn reach(&mut self, spot: Spot) {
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
