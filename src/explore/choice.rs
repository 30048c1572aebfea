//! Choosing where to go next, and the record of why.

use std::cmp::Ordering;

use rand_pcg::{Pcg32, rand_core::Rng};

use super::{Heading, Knowledge, Spot, outward::Outward, sheet::Slot, wanted::Wanted};

/// How many places an explained choice tries to list, and how many more nodes it may visit for it.
const LISTED: usize = 3;
const EXTRA_VISITS: usize = 400;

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
        self.wanted == Wanted::Goal
            || matches!(self.own_rule, Some(Rule::HandOnWall | Rule::RandomStep | Rule::Flooded))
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

    /// Ranks the wanted places in the search's ring, which must have one. To `explain`, it also
    /// lists a few that lie further out. Returns the best.
    pub(super) fn make(
        &mut self,
        wanted: Wanted,
        knowledge: &Knowledge,
        search: &mut Outward,
        explain: bool,
    ) -> Spot {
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
        self.rank()
    }

    /// As [`Self::make`], of places that were found otherwise, all so many steps away.
    pub(super) fn make_among(
        &mut self,
        wanted: Wanted,
        knowledge: &Knowledge,
        (steps, places): (u32, &[Spot]),
    ) -> Spot {
        (self.wanted, self.own_rule) = (wanted, None);
        self.ranking.clear();
        for &place in places {
            self.weigh(knowledge, knowledge.slot(place), steps);
        }
        self.rank()
    }

    fn rank(&mut self) -> Spot {
        self.ranking.sort_unstable_by(|one, other| order(self.seed, one, other));
        self.ranking[0].spot
    }

    /// As [`Self::make`] for a candidate across an open side of the agent's cell, where most lie.
    /// It spares the search. Returns the side.
    #[inline]
    pub(super) fn make_next_door(&mut self, knowledge: &Knowledge, here: Spot) -> Option<Heading> {
        let (slot, mut best) = (knowledge.slot(here), None);
        for side in knowledge.at(slot).connected {
            let next = knowledge.beside(slot, side);
            let Some(value) = Wanted::Candidate.appraise(knowledge, next) else { continue };
            let (spot, number) = (here.neighbour(side), knowledge.at(next).number);
            let place = Candidate { spot, steps: 1, value, number };
            if best.is_none() {
                (self.wanted, self.own_rule) = (Wanted::Candidate, None);
                self.ranking.clear();
            }
            let mut rank = self.ranking.len();
            self.ranking.push(place);
            while rank > 0 && order(self.seed, &place, &self.ranking[rank - 1]).is_lt() {
                self.ranking.swap(rank - 1, rank);
                rank -= 1;
            }
            best = if rank == 0 { Some(side) } else { best };
        }
        best
    }

    #[inline(always)]
    fn weigh_ring(&mut self, knowledge: &Knowledge, search: &Outward) {
        for slot in search.ring() {
            self.weigh(knowledge, slot, search.steps());
        }
    }

    #[inline(always)]
    fn weigh(&mut self, knowledge: &Knowledge, slot: Slot, steps: u32) {
        if let Some(value) = self.wanted.appraise(knowledge, slot) {
            let (spot, number) = (knowledge.spot_at(slot), knowledge.at(slot).number);
            self.ranking.push(Candidate { spot, steps, value, number });
        }
    }
}

/// The better place comes first.
#[inline]
fn order(seed: Option<u64>, one: &Candidate, other: &Candidate) -> Ordering {
    let by_merit = one.steps.cmp(&other.steps).then(other.value.cmp(&one.value));
    by_merit.then_with(|| lot(seed, one.number).cmp(&lot(seed, other.number)))
}

/// What settles a tie between nodes, lowest first. With a seed it is the node's number, shuffled.
#[inline]
pub(super) fn lot(seed: Option<u64>, number: u32) -> u64 {
    seed.map_or(number.into(), |seed| shuffled(seed, number))
}

#[cold]
fn shuffled(seed: u64, number: u32) -> u64 {
    Pcg32::new(seed, number.into()).next_u64()
}
