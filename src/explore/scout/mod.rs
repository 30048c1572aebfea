//! The scout: weighs what a place may reveal against the cost of getting there.

mod allowance;
mod extent;
mod hinterland;
mod odds;
mod patterns;
mod prospect;
mod queue;
mod survey;
mod worth;

use self::{
    allowance::Allowance,
    extent::Extent,
    odds::Odds,
    prospect::{Appraiser, is_frontier},
    survey::{Survey, Way},
    worth::{Prospect, Taste},
};
use super::{
    Candidate, Heading, Knowledge, Lattice, Spot, Step, choice::lot, outward::Passing,
    push_sparingly,
};

/// How many places a choice lists.
const LISTED: usize = 3;
/// Scores are seldom equal, so with a seed those this close count as a tie.
const NEAR_TIE: f32 = 0.5;

#[derive(Clone, Debug)]
pub(super) struct Scout {
    seed: Option<u64>,
    odds: Odds,
    extent: Extent,
    /// By node number, the steps from the start by the way that it was found.
    depths: Vec<u32>,
    walked: usize,
    allowance: Allowance,
    survey: Survey,
    /// Best first, for as long as the route leads to the first.
    ranking: Vec<Candidate>,
}

impl Scout {
    pub fn new(seed: Option<u64>, lattice: Lattice) -> Self {
        Self {
            seed,
            odds: Odds::new(),
            extent: Extent::new(lattice),
            depths: Vec::new(),
            walked: 0,
            allowance: Allowance::default(),
            survey: Survey::default(),
            ranking: Vec::new(),
        }
    }

    /// Takes in the last readings, before every decision. True if the route under way is to be
    /// dropped. Only a gain in knowledge does that, so it cannot waver for ever.
    pub fn thinks_again(&mut self, knowledge: &Knowledge, here: Spot) -> bool {
        let found = &knowledge.reachable()[self.depths.len()..];
        for &spot in found {
            let depth = |spot| self.depths.get(knowledge.node(spot).number as usize);
            let ways_in = knowledge.node(spot).connected.into_iter();
            let before = ways_in.filter_map(|side| depth(spot.neighbour(side))).min();
            let depth = before.or(depth(here)).map_or(0, |depth| depth + 1);
            push_sparingly(&mut self.depths, depth);
            self.extent.include(spot);
        }
        if std::mem::replace(&mut self.walked, knowledge.walked_count()) != self.walked {
            self.extent.count_walls(knowledge, here);
        }
        self.odds.learn(knowledge, here, |spot| self.extent.contains(spot));
        self.allowance.save();
        let is_spent = |target: &Candidate| !is_frontier(knowledge, knowledge.slot(target.spot));
        let thinks_again = !found.is_empty() || self.ranking.first().is_some_and(is_spent);
        if thinks_again {
            self.ranking.clear();
        }
        thinks_again
    }

    /// Fills `route`, last step first, and returns the best few places, best first. With no
    /// frontier near, it returns none and leaves `route` empty.
    pub fn plan(
        &mut self,
        knowledge: &Knowledge,
        (here, heading): (Spot, Heading),
        passing: Passing,
        route: &mut Vec<Step>,
    ) -> &[Candidate] {
        let appraiser = Appraiser::new(knowledge, &self.odds, &self.extent);
        self.survey.make(&appraiser, here, passing, self.allowance.visits());
        let has_promise = self.survey.frontier().any(|way| way.is_promising);
        self.allowance.spend(self.survey.visits(), !has_promise);

        let taste = Taste::new(self.odds.of_a_loop(), self.depths.len());
        let depth = |spot| self.depths[knowledge.node(spot).number as usize] as f32;
        let extent = &self.extent;
        let appraise = |way: &Way| {
            let prospect = Prospect {
                way,
                land: appraiser.hinterland(way.spot, &way.glance),
                descent: depth(way.spot) - depth(here),
                outward: extent.distance_from_mean(way.spot) - extent.distance_from_mean(here),
                off_centre: extent.distance_from_middle(way.spot)
                    - extent.distance_from_middle(here),
                is_straight_on: way.first == Some(Step::Side(heading)),
            };
            let score = match way.steps {
                // A look around takes no move.
                0 => f32::INFINITY,
                _ if has_promise => taste.worth(&prospect) - way.cost,
                _ => -way.cost,
            };
            let (value, number) = (prospect.land.cells.ceil(), knowledge.node(way.spot).number);
            let luck = lot(self.seed, number) as f32 / u64::MAX as f32;
            let score = if self.seed.is_some() { score + NEAR_TIE * luck } else { score };
            (score, Candidate { spot: way.spot, steps: way.steps, value: value as u32, number })
        };
        let frontier = self.survey.frontier();
        let mut scored: Vec<_> = if has_promise {
            frontier.filter(|way| way.is_promising || way.steps == 0).map(appraise).collect()
        } else {
            frontier.take(LISTED).map(appraise).collect()
        };
        scored.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.number.cmp(&b.1.number)));

        self.ranking.clear();
        self.ranking.extend(scored.iter().take(LISTED).map(|&(_, place)| place));
        route.clear();
        if let Some(best) = self.ranking.first() {
            route.extend(self.survey.steps_back_from(knowledge.slot(best.spot)));
        }
        &self.ranking
    }
}

/// From 1 toward 0 as the known ground outgrows a small level. Whatever is left behind costs ever
/// more to come back for, so the scout strays and skips less.
fn daring(cells_found: usize) -> f32 {
    (300.0 / cells_found as f32).min(1.0)
}
