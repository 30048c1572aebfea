//! What is known of one cell.

use crate::explore::{
    geometry::{Heading, Headings, Spot},
    growth::push_sparingly,
    sensing::Barrier,
};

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
    pub(super) cost_index: u8,
    /// Once it is mapped, each of its sides is in one of these three.
    pub unknown: Headings,
    pub connected: Headings,
    pub blocked: Headings,
    /// The sides where a door has been seen shut, whether or not it still is.
    pub doors: Headings,
    /// Its place in the order of becoming reachable. Meaningless before that.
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

    /// Those that were shut when last seen.
    pub fn shut_doors(self) -> Headings {
        self.doors.without(self.connected)
    }

    /// The blocked sides that are no doors.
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

    /// Whether a ray that meets this at a side tells nothing new.
    #[inline]
    pub(super) fn is_known_as(self, side: Heading, barrier: Option<Barrier>) -> bool {
        match barrier {
            None => self.connected.has(side),
            Some(Barrier::Wall) => self.walls().has(side),
            Some(Barrier::Door) => self.shut_doors().has(side),
        }
    }

    /// It must be unmapped.
    #[inline]
    pub(super) fn map(&mut self, sides: Headings) {
        (self.state, self.unknown) = (NodeState::Discovered, sides);
    }

    /// Unless it is reachable already, gives it the next number, and its spot that place in the list.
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
