//! Choosing where to go next, and the record of why.

use std::cmp::Reverse;

use rand_pcg::{Pcg32, rand_core::Rng};

use super::{Heading, Knowledge, Mouth, NodeState, Spot, knowledge::Slot, outward::Outward};

/// How many places an explained choice tries to list, and how many more nodes it may visit for it.
const LISTED: usize = 3;
const EXTRA_VISITS: usize = 400;

/// The kind of place that the agent is looking for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wanted {
    Goal,
    Candidate,
    LastLook,
    /// Any place that may hide a way on, whatever its value.
    Frontier,
}

impl Wanted {
    /// The node's value, if it is such a place. Only candidates differ in value.
    pub fn appraise(self, knowledge: &Knowledge, slot: Slot) -> Option<u32> {
        let node = knowledge.at(slot);
        match self {
            Self::Goal => knowledge.holds_due_goal(slot).then_some(0),
            Self::Candidate if node.state == NodeState::Walked => None,
            Self::Candidate => Some(knowledge.value_at(slot)).filter(|&value| value > 0),
            Self::Frontier if node.mouth == Mouth::Unexplored => Some(0),
            Self::LastLook | Self::Frontier => side_in_doubt(knowledge, slot).map(|_| 0),
        }
    }
}

/// A side of a reachable node that may hide a way on.
pub(super) fn side_in_doubt(knowledge: &Knowledge, slot: Slot) -> Option<Heading> {
    let node = knowledge.at(slot);
    let leads_on = |&side: &Heading| !knowledge.at(knowledge.beside(slot, side)).is_reachable();
    // For an agent that is cut off, a side toward known ground may be the only way back to it.
    let unknown =
        node.unknown.into_iter().find(|side| knowledge.may_be_cut_off() || leads_on(side));
    unknown.or_else(|| node.shut_doors().into_iter().find(leads_on))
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
    /// With a seed, in place of `FoundFirst`.
    DrawnByLot,
    /// The scout's: the most to be seen for the cost of the way.
    BestReturn,
    LastLook,
    /// `nearest`'s, and what `depth-first` and `flood-fill` fall back on.
    NearestFrontier,
    /// `depth-first`'s: a neighbour not yet walked.
    Deeper,
    /// `depth-first`'s: back to the last fork with a branch not yet walked.
    Backtrack,
    /// `wall-follower`'s. The place is the next cell, which may be unknown.
    HandOnWall,
    /// `random`'s. The place is the next cell, which may be unknown.
    RandomStep,
    /// `flood-fill`'s: the shortest way if unknown ground is open. The place may be unknown.
    Flooded,
}

#[derive(Clone, Debug)]
pub(crate) struct Choice {
    wanted: Wanted,
    seed: Option<u64>,
    /// Set by a strategy that ranks places its own way.
    own_rule: Option<Rule>,
    /// Best first.
    ranking: Vec<Candidate>,
}

impl Choice {
    pub(super) fn none(seed: Option<u64>) -> Self {
        Self { seed, own_rule: None, wanted: Wanted::Candidate, ranking: Vec::new() }
    }

    /// The nearest places, best first. The first was chosen.
    pub fn ranking(&self) -> &[Candidate] {
        &self.ranking
    }

    /// Whether it is made again after every reading, and not kept to the end of its route.
    pub(super) fn holds_for_one_step(&self) -> bool {
        matches!(self.rule(), Rule::GoalSeen | Rule::HandOnWall | Rule::RandomStep | Rule::Flooded)
    }

    /// Takes a strategy's own ranking of candidates.
    pub(super) fn adopt(&mut self, rule: Rule, ranking: &[Candidate]) {
        (self.wanted, self.own_rule) = (Wanted::Candidate, Some(rule));
        ranking.clone_into(&mut self.ranking);
    }

    pub fn rule(&self) -> Rule {
        if let Some(rule) = self.own_rule {
            return rule;
        }
        match (self.wanted, self.ranking.as_slice()) {
            (Wanted::Goal, _) => Rule::GoalSeen,
            (Wanted::LastLook, _) => Rule::LastLook,
            (Wanted::Frontier, _) => Rule::NearestFrontier,
            (_, [best, next, ..]) if best.steps == next.steps => match self.seed {
                _ if best.value != next.value => Rule::HighestValue,
                None => Rule::FoundFirst,
                Some(_) => Rule::DrawnByLot,
            },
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
        (self.wanted, self.own_rule) = (wanted, None);
        self.ranking.clear();
        self.weigh_ring(knowledge, search);
        let most_visits = search.visited().len() + EXTRA_VISITS;
        while explain
            && self.ranking.len() < LISTED
            && search.visited().len() < most_visits
            && search.widen(knowledge)
        {
            self.weigh_ring(knowledge, search);
        }
        let seed = self.seed;
        self.ranking.sort_unstable_by_key(|place| {
            (place.steps, Reverse(place.value), lot(seed, place.number))
        });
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

/// What settles a tie between nodes, lowest first. With a seed it is the node's number, shuffled.
pub(super) fn lot(seed: Option<u64>, number: u32) -> u64 {
    seed.map_or(number.into(), |seed| Pcg32::new(seed, number.into()).next_u64())
}
