//! `scout`: weighs what a place may reveal against the cost of getting there.
//!
//! `wall_model` and `extent` learn what this level is like. For each choice, `survey` finds the
//! nearby frontier cells, `estimator` and `unseen_region` predict what each would reveal, and
//! `score` turns that into one number. The cell with the highest score minus travel cost wins.

mod allowance;
mod estimator;
mod extent;
mod patterns;
mod queue;
mod risk;
mod score;
mod survey;
mod unseen_region;
mod wall_model;

use self::{
    allowance::Allowance,
    estimator::{ScoutEstimator, is_frontier},
    extent::Extent,
    score::{FrontierCell, Weights},
    survey::{FrontierRoute, Survey},
    wall_model::WallModel,
};
use super::nearest::plan_to_nearest_frontier;
use crate::{
    explore::{
        geometry::{Lattice, Step},
        growth::push_sparingly,
        planning::{Candidate, Explanation, Navigator, Passable, Rule, tie_breaker},
        policy::{Policy, Profile},
    },
    wording::counted,
};

/// How many places a choice lists.
const LISTED: usize = 3;
/// Scores are seldom equal, so with a seed any that are this close count as a tie.
const NEAR_TIE: f32 = 0.5;
/// Surveying a cell, and scoring one, take about as long as so many plain visits to a cell.
const SURVEY_EFFORT: usize = 2;
const SCORE_EFFORT: usize = 32;

#[derive(Clone, Debug)]
pub(crate) struct Scout {
    seed: Option<u64>,
    walls: WallModel,
    extent: Extent,
    /// For each node number, the steps from the start along the way by which that node was found.
    depths: Vec<u32>,
    walked: usize,
    allowance: Allowance,
    survey: Survey,
    /// The best few places of the latest choice, best first. It is empty once that choice is
    /// outdated.
    ranking: Vec<Candidate>,
}

impl Policy for Scout {
    const PROFILE: Profile = Profile {
        name: "scout",
        summary: "Weighs what a place may reveal against the cost of getting there",
        is_told_the_goal: false,
    };

    fn new(seed: Option<u64>, lattice: Lattice) -> Self {
        Self {
            seed,
            walls: WallModel::new(),
            extent: Extent::new(lattice),
            depths: Vec::new(),
            walked: 0,
            allowance: Allowance::default(),
            survey: Survey::default(),
            ranking: Vec::new(),
        }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_cautiously(|navigator, passable| {
            self.plan_to_best_score(navigator, passable)
                || plan_to_nearest_frontier(navigator, passable)
        })
    }

    /// Learns from the latest readings, and drops the route if new ground has shown or its target
    /// has left the frontier. Only a gain in knowledge does that, so the scout cannot waver for
    /// ever.
    fn should_replan(&mut self, navigator: &Navigator) -> bool {
        let (knowledge, here) = (&navigator.knowledge, navigator.spot);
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
        self.walls.learn(knowledge, here, |spot| self.extent.contains(spot));
        self.allowance.save();
        let is_spent = |target: &Candidate| !is_frontier(knowledge, knowledge.slot(target.spot));
        let should_replan = !found.is_empty() || self.ranking.first().is_some_and(is_spent);
        if should_replan {
            self.ranking.clear();
        }
        should_replan
    }
}

impl Scout {
    /// Plans a route to the frontier cell with the highest score minus travel cost. Returns false
    /// if the survey finds no frontier cell nearby.
    fn plan_to_best_score(&mut self, navigator: &mut Navigator, passable: Passable) -> bool {
        let (knowledge, here, heading) = (&navigator.knowledge, navigator.spot, navigator.heading);
        let estimator = ScoutEstimator::new(knowledge, &self.walls, &self.extent);
        self.survey.make(&estimator, here, passable, self.allowance.visits());
        let has_promise = self.survey.frontier().any(|route| route.is_promising);
        self.allowance.spend(self.survey.visits(), !has_promise);

        let weights = Weights::new(self.walls.loop_chance(), self.depths.len());
        let depth = |spot| self.depths[knowledge.node(spot).number as usize] as f32;
        let extent = &self.extent;
        let evaluate = |route: &FrontierRoute| {
            let cell = FrontierCell {
                route,
                region: estimator.unseen_region(route.spot, &route.view),
                depth_gain: depth(route.spot) - depth(here),
                from_mean: extent.distance_from_mean(route.spot) - extent.distance_from_mean(here),
                from_middle: extent.distance_from_middle(route.spot)
                    - extent.distance_from_middle(here),
                is_straight_on: route.first == Some(Step::Side(heading)),
            };
            let score = match route.steps {
                // Looking around the agent's own cell takes no move, so it always comes first.
                0 => f32::INFINITY,
                _ if has_promise => weights.score(&cell) - route.cost,
                _ => -route.cost,
            };
            let (value, number) = (cell.region.cells.ceil(), knowledge.node(route.spot).number);
            let luck = tie_breaker(self.seed, number) as f32 / u64::MAX as f32;
            let score = if self.seed.is_some() { score + NEAR_TIE * luck } else { score };
            (score, Candidate { spot: route.spot, steps: route.steps, value: value as u32, number })
        };
        let frontier = self.survey.frontier();
        let mut scored: Vec<_> = if has_promise {
            frontier.filter(|route| route.is_promising || route.steps == 0).map(evaluate).collect()
        } else {
            frontier.take(LISTED).map(evaluate).collect()
        };
        scored.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.number.cmp(&b.1.number)));

        self.ranking.clear();
        self.ranking.extend(scored.iter().take(LISTED).map(|&(_, place)| place));
        navigator.route.clear();
        navigator.add_effort(SURVEY_EFFORT * self.survey.visits() + SCORE_EFFORT * scored.len());
        let Some(best) = self.ranking.first() else { return false };
        navigator.route.extend(self.survey.steps_back_from(navigator.knowledge.slot(best.spot)));
        navigator.record_ranking(&BEST_RETURN, &self.ranking, passable);
        true
    }
}

const BEST_RETURN: Rule = Rule::for_whole_route(|_, best| {
    let (spot, steps) = (best.spot, best.distance_in_words());
    let cells = counted(best.value as usize, "new cell");
    let reason = format!(
        "It expects about {cells} behind {spot}, {steps} away. Nothing else paid as well for the \
         route there."
    );
    Explanation::new("Best return wins", reason).with_values()
});
