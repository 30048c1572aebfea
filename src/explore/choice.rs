//! Choosing where to go next, and the record of why.

use std::cmp::Reverse;

use super::{Knowledge, Node, NodeState, Spot, knowledge::Slot, outward::Outward};

/// How many places an explained choice tries to list, and how many more nodes it may visit for it.
const LISTED: usize = 3;
const EXTRA_VISITS: usize = 400;

/// The kind of place that the agent is looking for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wanted {
    Goal,
    Candidate,
    LastLook,
}

impl Wanted {
    /// The node's value, if it is such a place. Only candidates differ in value.
    pub fn appraise(self, knowledge: &Knowledge, slot: Slot) -> Option<u32> {
        let node = knowledge.at(slot);
        match self {
            Self::Goal => node.is_goal.then_some(0),
            Self::Candidate if node.state == NodeState::Walked => None,
            Self::Candidate => Some(knowledge.value_at(slot)).filter(|&value| value > 0),
            Self::LastLook => {
                // After a one-way portal, a side toward known ground may be the only way back to it.
                let is_in_doubt =
                    |across: Node| !across.is_reachable() || knowledge.knows_one_way();
                knowledge.unknown_sides(slot).any(|(_, across)| is_in_doubt(across)).then_some(0)
            }
        }
    }
}

/// A place that was weighed, as it stood at the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Candidate {
    pub spot: Spot,
    pub steps: u32,
    pub value: u32,
    pub number: u32,
}

/// The rule that settled a choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    GoalSeen,
    Nearest,
    HighestValue,
    FoundFirst,
    LastLook,
}

#[derive(Clone, Debug)]
pub(crate) struct Choice {
    wanted: Wanted,
    /// Best first.
    ranking: Vec<Candidate>,
}

impl Choice {
    pub(super) fn none() -> Self {
        Self { wanted: Wanted::Candidate, ranking: Vec::new() }
    }

    /// The nearest places, best first. The first was chosen.
    pub fn ranking(&self) -> &[Candidate] {
        &self.ranking
    }

    pub fn rule(&self) -> Rule {
        match (self.wanted, self.ranking.as_slice()) {
            (Wanted::Goal, _) => Rule::GoalSeen,
            (Wanted::LastLook, _) => Rule::LastLook,
            (_, [best, next, ..]) if best.steps == next.steps => {
                if best.value == next.value {
                    Rule::FoundFirst
                } else {
                    Rule::HighestValue
                }
            }
            _ => Rule::Nearest,
        }
    }

    /// Ranks the wanted places in the nearest ring that has any. To `explain`, it also lists a few
    /// that lie further out. Returns the best. With none, the last choice stands.
    pub(super) fn make(
        &mut self,
        wanted: Wanted,
        knowledge: &Knowledge,
        search: &mut Outward,
        explain: bool,
    ) -> Option<Spot> {
        while !search.ring().iter().any(|&slot| wanted.appraise(knowledge, slot).is_some()) {
            search.widen(knowledge).then_some(())?;
        }
        self.wanted = wanted;
        self.ranking.clear();
        self.weigh_ring(knowledge, search);
        let most_visits = search.visited_count() + EXTRA_VISITS;
        while explain
            && self.ranking.len() < LISTED
            && search.visited_count() < most_visits
            && search.widen(knowledge)
        {
            self.weigh_ring(knowledge, search);
        }
        self.ranking
            .sort_unstable_by_key(|place| (place.steps, Reverse(place.value), place.number));
        Some(self.ranking[0].spot)
    }

    fn weigh_ring(&mut self, knowledge: &Knowledge, search: &Outward) {
        for &slot in search.ring() {
            if let Some(value) = self.wanted.appraise(knowledge, slot) {
                let number = knowledge.at(slot).number;
                let spot = knowledge.reachable()[number as usize];
                self.ranking.push(Candidate { spot, steps: search.steps(), value, number });
            }
        }
    }
}
