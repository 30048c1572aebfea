//! What is known of one cell.

use crate::explore::{
    geometry::{Heading, Headings, Spot},
    growth::push_sparingly,
    sensing::Barrier,
};

/// How much is known of a cell. A node only ever moves down this list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NodeState {
    /// No ray has met the cell.
    #[default]
    Unmapped,
    /// The cell is known to exist, but no way into it is known.
    Discovered,
    /// A way into the cell is known.
    Reachable,
    /// The agent has stood in the cell.
    Walked,
}

/// What is known of the side between two neighbouring cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connection {
    Unknown,
    Blocked,
    Connected,
}

/// What is known of a portal's mouth, its entrance, in a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mouth {
    #[default]
    None,
    /// A ray has seen the mouth. Where it leads shows only to an agent that stands on it.
    Unexplored,
    TwoWay,
    OneWay,
}

/// What is known of one cell.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub state: NodeState,
    pub is_goal: bool,
    pub mouth: Mouth,
    /// An index into the costs of the terrain seen so far. 0 is plain ground.
    pub(super) cost_index: u8,
    /// Each side of a mapped node is in exactly one of `unknown`, `connected` and `blocked`.
    pub unknown: Headings,
    pub connected: Headings,
    pub blocked: Headings,
    /// The sides where a door has been seen shut, whether or not it still is.
    pub doors: Headings,
    /// The node's place in the order of becoming reachable. It means nothing before that.
    pub number: u32,
}

impl Node {
    pub fn connection(self, heading: Heading) -> Connection {
        if self.connected.has(heading) {
            Connection::Connected
        } else if self.blocked.has(heading) {
            Connection::Blocked
        } else {
            Connection::Unknown
        }
    }

    /// The doors that were shut when last seen.
    pub fn shut_doors(self) -> Headings {
        self.doors.without(self.connected)
    }

    /// The blocked sides that are not doors.
    pub fn walls(self) -> Headings {
        self.blocked.without(self.doors)
    }

    /// Whether a portal starts here, and it is known where it leads.
    pub fn has_exit(self) -> bool {
        matches!(self.mouth, Mouth::TwoWay | Mouth::OneWay)
    }

    pub fn is_reachable(self) -> bool {
        self.state >= NodeState::Reachable
    }

    /// Whether the side is already known to be as a ray has just found it.
    #[inline]
    pub(super) fn is_known_as(self, side: Heading, barrier: Option<Barrier>) -> bool {
        match barrier {
            None => self.connected.has(side),
            Some(Barrier::Wall) => self.walls().has(side),
            Some(Barrier::Door) => self.shut_doors().has(side),
        }
    }

    /// Makes an unmapped node discovered, with all its sides unknown.
    #[inline]
    pub(super) fn map(&mut self, sides: Headings) {
        (self.state, self.unknown) = (NodeState::Discovered, sides);
    }

    /// Makes the node reachable, gives it the next number and adds its spot to `reachable`. It does
    /// nothing to a node that is reachable already.
    #[inline]
    pub(super) fn reach(&mut self, spot: Spot, reachable: &mut Vec<Spot>) {
        if !self.is_reachable() {
            (self.state, self.number) = (NodeState::Reachable, reachable.len() as u32);
            push_sparingly(reachable, spot);
        }
    }

    /// Records the first sight of an unknown side.
    #[inline]
    pub(super) fn settle(&mut self, side: Heading, barrier: Option<Barrier>) {
        self.unknown.set(side, false);
        match barrier {
            None => self.connected.set(side, true),
            Some(_) => self.blocked.set(side, true),
        }
        if barrier == Some(Barrier::Door) {
            self.doors.set(side, true);
        }
    }
}
