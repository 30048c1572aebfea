//! Ranks the places that a search has found, and records why one was chosen.

use std::cmp::Ordering;

use rand_pcg::{Pcg32, rand_core::Rng};

use super::{breadth_first::BreadthFirstSearch, target::TargetKind};
use crate::{
    explore::{
        geometry::{Heading, Spot},
        knowledge::{Knowledge, Slot},
    },
    wording::counted,
};

/// How many places a choice with runners-up tries to list.
const LISTED: usize = 3;
/// How many more nodes the search may visit to find those runners-up.
const EXTRA_VISITS: usize = 400;

/// A place that a strategy weighed, with its figures at the time of the choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Candidate {
    pub spot: Spot,
    /// The length of the route there.
    pub steps: u32,
    /// The promising value, or the strategy's own measure of what the place may reveal.
    pub value: u32,
    /// The node's place in the order of becoming reachable.
    pub number: u32,
}

impl Candidate {
    /// "1 step" or "4 steps", for an [`Explanation`].
    pub(in crate::explore) fn distance_in_words(&self) -> String {
        counted(self.steps as usize, "step")
    }
}

/// Why a place was chosen, for someone who watches the agent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Explanation {
    /// A heading of a few words.
    pub title: &'static str,
    /// A sentence or two.
    pub reason: String,
    /// Whether [`Candidate::value`] played a part, and so is worth showing.
    pub has_values: bool,
}

impl Explanation {
    pub(in crate::explore) fn new(title: &'static str, reason: impl Into<String>) -> Self {
        Self { title, reason: reason.into(), has_values: false }
    }

    pub(in crate::explore) fn with_values(self) -> Self {
        Self { has_values: true, ..self }
    }
}

/// Words a choice, given the place that was chosen. It runs only when someone asks.
type Explain = fn(&Choice, &Candidate) -> Explanation;

/// One way in which a strategy chooses. Each strategy defines its rules as constants in its file.
#[derive(Debug)]
pub(in crate::explore) struct Rule {
    holds_for_one_step: bool,
    #[cfg_attr(
        not(any(feature = "game", test)),
        expect(dead_code, reason = "only the window explains")
    )]
    explain: Explain,
}

impl Rule {
    /// A rule whose route is followed to its end.
    pub const fn for_whole_route(explain: Explain) -> Self {
        Self { holds_for_one_step: false, explain }
    }

    /// A rule whose route is planned again before every decision.
    pub const fn for_one_step(explain: Explain) -> Self {
        Self { holds_for_one_step: true, explain }
    }
}

/// The latest choice: the places that were weighed, and the rule that picked one.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    seed: Option<u64>,
    /// `None` before the first choice.
    rule: Option<&'static Rule>,
    ranking: Vec<Candidate>,
}

impl Choice {
    pub(super) fn none(seed: Option<u64>) -> Self {
        Self { seed, rule: None, ranking: Vec::new() }
    }

    /// The places that were weighed, best first. The first was chosen.
    pub fn ranking(&self) -> &[Candidate] {
        &self.ranking
    }

    /// The strategy's own words for this choice, or `None` before the first choice.
    #[cfg(any(feature = "game", test))]
    pub fn explanation(&self) -> Option<Explanation> {
        Some((self.rule?.explain)(self, self.ranking.first()?))
    }

    /// Whether ties were drawn by lot.
    pub(in crate::explore) fn is_seeded(&self) -> bool {
        self.seed.is_some()
    }

    #[inline]
    pub(super) fn holds_for_one_step(&self) -> bool {
        self.rule.is_some_and(|rule| rule.holds_for_one_step)
    }

    /// Whether this rule made the choice. The rule must be a `static`, so that it has one address.
    #[inline]
    pub(super) fn was_made_by(&self, rule: &'static Rule) -> bool {
        self.rule.is_some_and(|own| std::ptr::eq(own, rule))
    }

    /// Records a ranking that a strategy has made itself.
    pub(super) fn adopt(&mut self, rule: &'static Rule, ranking: &[Candidate]) {
        self.rule = Some(rule);
        ranking.clone_into(&mut self.ranking);
    }

    /// Ranks the targets in the search's current ring, which must hold at least one, and returns
    /// the best. With `explain`, it also lists a few that lie further out.
    pub(super) fn make(
        &mut self,
        (kind, rule): (TargetKind, &'static Rule),
        knowledge: &Knowledge,
        search: &mut BreadthFirstSearch,
        explain: bool,
    ) -> Spot {
        self.rule = Some(rule);
        self.ranking.clear();
        self.weigh_ring(kind, knowledge, search);
        let most_visits = search.visited().len() + EXTRA_VISITS;
        while explain
            && self.ranking.len() < LISTED
            && search.visited().len() < most_visits
            && search.widen(knowledge)
        {
            self.weigh_ring(kind, knowledge, search);
        }
        self.rank()
    }

    /// Ranks targets that another search has found, all at the same distance, and returns the best.
    pub(super) fn make_among(
        &mut self,
        (kind, rule): (TargetKind, &'static Rule),
        knowledge: &Knowledge,
        (steps, places): (u32, &[Spot]),
    ) -> Spot {
        self.rule = Some(rule);
        self.ranking.clear();
        for &place in places {
            self.weigh(kind, knowledge, knowledge.slot(place), steps);
        }
        self.rank()
    }

    fn rank(&mut self) -> Spot {
        self.ranking.sort_unstable_by(|one, other| order(self.seed, one, other));
        self.ranking[0].spot
    }

    /// Ranks the candidates across the open sides of the agent's cell, with no search. Returns the
    /// side of the best, or `None` if there is no candidate next door.
    #[inline]
    pub(super) fn make_adjacent(
        &mut self,
        rule: &'static Rule,
        knowledge: &Knowledge,
        here: Spot,
    ) -> Option<Heading> {
        let (slot, mut best) = (knowledge.slot(here), None);
        for side in knowledge.at(slot).connected {
            let next = knowledge.beside(slot, side);
            let Some(value) = TargetKind::Candidate.value_if_target(knowledge, next) else {
                continue;
            };
            let (spot, number) = (here.neighbour(side), knowledge.at(next).number);
            let place = Candidate { spot, steps: 1, value, number };
            if best.is_none() {
                self.rule = Some(rule);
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
    fn weigh_ring(&mut self, kind: TargetKind, knowledge: &Knowledge, search: &BreadthFirstSearch) {
        for slot in search.ring() {
            self.weigh(kind, knowledge, slot, search.steps());
        }
    }

    #[inline(always)]
    fn weigh(&mut self, kind: TargetKind, knowledge: &Knowledge, slot: Slot, steps: u32) {
        if let Some(value) = kind.value_if_target(knowledge, slot) {
            let (spot, number) = (knowledge.spot_at(slot), knowledge.at(slot).number);
            self.ranking.push(Candidate { spot, steps, value, number });
        }
    }
}

/// Orders places with the best first: by fewest steps, then highest value, then the tie-breaker.
#[inline]
fn order(seed: Option<u64>, one: &Candidate, other: &Candidate) -> Ordering {
    let by_distance_and_value = one.steps.cmp(&other.steps).then(other.value.cmp(&one.value));
    by_distance_and_value
        .then_with(|| tie_breaker(seed, one.number).cmp(&tie_breaker(seed, other.number)))
}

/// The key that settles a tie between nodes, where the lowest wins. It is the node's number, or
/// with a seed a random number that depends only on the seed and that number.
#[inline]
pub(in crate::explore) fn tie_breaker(seed: Option<u64>, number: u32) -> u64 {
    seed.map_or(number.into(), |seed| shuffled(seed, number))
}

#[cold]
fn shuffled(seed: u64, number: u32) -> u64 {
    Pcg32::new(seed, number.into()).next_u64()
}
