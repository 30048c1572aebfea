//! The kinds of place that an agent can head for.

use super::breadth_first::BreadthFirstSearch;
use crate::explore::{
    geometry::{Heading, Spot},
    knowledge::{Knowledge, Mouth, Node, Slot},
};

/// What a search is looking for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::explore) enum TargetKind {
    /// A goal that has been seen and is due.
    Goal,
    /// A reachable cell, not yet walked, with a promising value above 0.
    Candidate,
    /// A reachable cell, walked or not, with a side that may hide a way on.
    UnexploredSide,
    /// A cell with such a side, or with a portal that has not been looked through.
    Frontier,
}

impl TargetKind {
    /// The node's value if it is a target of this kind. Only candidates have a value other than 0.
    #[inline(always)]
    pub fn value_if_target(self, knowledge: &Knowledge, slot: Slot) -> Option<u32> {
        let node = knowledge.at(slot);
        if !self.may_include(node) {
            return None;
        }
        match self {
            Self::Goal => knowledge.holds_due_goal(slot).then_some(0),
            Self::Candidate => Some(knowledge.value_at(slot)).filter(|&value| value > 0),
            Self::Frontier if node.mouth == Mouth::Unexplored => Some(0),
            Self::UnexploredSide | Self::Frontier => unexplored_side(knowledge, slot).map(|_| 0),
        }
    }

    /// A quick filter that rejects most nodes, and never a target. The masks reduce it to one
    /// well-predicted branch, which a branch on the node's state would not be.
    #[inline(always)]
    fn may_include(self, node: Node) -> bool {
        // Both tables are indexed by `NodeState`.
        const UNWALKED: [u8; 4] = [0, 0, !0, 0];
        const REACHABLE: [u8; 4] = [0, 0, !0, !0];
        let masks = if self == Self::Candidate { &UNWALKED } else { &REACHABLE };
        let clues =
            node.unknown.with(node.doors).bits() | node.mouth as u8 | u8::from(node.is_goal);
        clues & masks[node.state as usize] != 0
    }

    #[inline(always)]
    pub fn includes(self, knowledge: &Knowledge, reachable: Spot) -> bool {
        self.value_if_target(knowledge, knowledge.slot(reachable)).is_some()
    }

    /// Runs a search until it comes to a target or has made `most_visits`. Returns false if it runs
    /// out of nodes.
    pub fn seek(
        self,
        knowledge: &Knowledge,
        search: &mut BreadthFirstSearch,
        most_visits: usize,
    ) -> bool {
        // Each closure gets its own copy of the search loop, from which the compiler drops the
        // tests for the other kinds.
        macro_rules! seek {
            ($kind:expr) => {
                search.run(
                    knowledge,
                    #[inline(always)]
                    |visits, slot| {
                        visits == most_visits || $kind.value_if_target(knowledge, slot).is_some()
                    },
                )
            };
        }
        match self {
            Self::Candidate => seek!(Self::Candidate),
            Self::UnexploredSide => seek!(Self::UnexploredSide),
            Self::Goal | Self::Frontier => seek!(self),
        }
    }
}

/// A side of a reachable node that may hide a way on: one that is unknown, or a shut door.
#[inline]
pub(super) fn unexplored_side(knowledge: &Knowledge, slot: Slot) -> Option<Heading> {
    let node = knowledge.at(slot);
    let leads_on = |&side: &Heading| !knowledge.at(knowledge.beside(slot, side)).is_reachable();
    // For an agent that is cut off, a side toward known ground may be the only way back to it.
    let unknown =
        node.unknown.into_iter().find(|side| knowledge.may_be_cut_off() || leads_on(side));
    unknown.or_else(|| node.shut_doors().into_iter().find(leads_on))
}
