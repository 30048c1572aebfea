//! `flood-fill`: the micromouse method. It is told where the goals are, assumes that unknown
//! ground is open, and follows the shortest way until a wall proves that wrong.

mod d_star_lite;
mod fresh_a_star;
mod optimistic_map;
mod queue;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use self::d_star_lite::DStarLite;
use super::nearest::plan_to_nearest_frontier;
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::{Explanation, Navigator, Passable, Rule, tie_breaker},
    policy::{Policy, Profile},
    sensing::{Barrier, Readings},
};

/// How much of its plan it traces when nobody watches: the next step, and one to show that the
/// route goes on. It plans again before each step, so tracing it all would cost the square of its
/// length.
const STEPS_AHEAD: usize = 2;

#[derive(Clone, Debug)]
pub(crate) struct FloodFill {
    planner: DStarLite,
    /// The goals that it was told of, each with its rank.
    told: Vec<(Spot, u8)>,
    /// Those that it has not seen to be gone.
    left: HashSet<Spot>,
    /// The rank of the goals that the planner aims at, if it aims at told ones.
    aimed_rank: Option<u8>,
    seed: Option<u64>,
}

impl Policy for FloodFill {
    const PROFILE: Profile = Profile {
        name: "flood-fill",
        summary: "Is told where the goals are, and takes unknown ground for open",
        is_told_the_goal: true,
    };

    fn new(seed: Option<u64>, lattice: Lattice) -> Self {
        Self {
            planner: DStarLite::new(lattice),
            told: Vec::new(),
            left: HashSet::new(),
            aimed_rank: None,
            seed,
        }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_cautiously(plan_to_nearest_frontier)
    }

    /// Its own plan comes first, since that may find a shorter way to a goal than the known one.
    fn plan(&mut self, navigator: &mut Navigator) -> bool {
        let due = navigator.knowledge.due();
        if self.aimed_rank.replace(due) != Some(due) {
            let goals = self.told.iter().filter(|goal| goal.1 == due).map(|goal| goal.0);
            self.planner.aim_at(goals.filter(|goal| self.left.contains(goal)));
            navigator.add_effort(self.told.len());
        }
        !self.left.is_empty() && self.plan_optimistically(navigator)
            || navigator.plan_to_seen_goal()
            || navigator.has_route()
            || self.explore(navigator)
    }

    fn plan_to(&mut self, navigator: &mut Navigator, spot: Spot) -> bool {
        self.aimed_rank = None;
        self.planner.aim_at(std::iter::once(spot));
        spot == navigator.spot || self.plan_optimistically(navigator)
    }

    fn complete_route(&self, navigator: &mut Navigator) {
        if navigator.follows(&TOLD_THE_GOAL) && self.planner.has_labels() {
            self.extend_route(navigator, usize::MAX);
        }
    }

    fn on_goals_told(&mut self, goals: Vec<(Spot, u8)>) {
        self.left = goals.iter().map(|goal| goal.0).collect();
        (self.told, self.aimed_rank) = (goals, None);
    }

    fn on_readings(&mut self, navigator: &Navigator, readings: &Readings) {
        let (knowledge, from) = (&navigator.knowledge, navigator.spot);
        for reading in &readings.rays {
            let mut spot = from;
            for side in reading.line.headings().take(usize::from(reading.open) + 1) {
                self.copy_side(knowledge, spot, side);
                spot = spot.neighbour(side);
                self.check_goal(knowledge, spot);
            }
        }
        // A one-way portal could strand the agent, so the planner is not told of it. It is taken
        // only when the planner finds no way.
        if let Some(portal_view) =
            readings.portal_view.filter(|portal_view| portal_view.beyond.is_mouth)
        {
            self.planner.add_portal([from, portal_view.exit]);
        }
        let exit = readings.portal_view.map(|portal_view| portal_view.exit);
        for spot in std::iter::once(from).chain(exit) {
            self.check_goal(knowledge, spot);
        }
    }

    fn on_wall_forgotten(&mut self, knowledge: &Knowledge, spot: Spot, side: Heading) {
        self.copy_side(knowledge, spot, side);
    }
}

impl FloodFill {
    /// The planner, whose work the replanning benchmark counts.
    pub fn planner(&self) -> &DStarLite {
        &self.planner
    }

    /// Brings one side of the planner's map into line with the agent's knowledge.
    fn copy_side(&mut self, knowledge: &Knowledge, spot: Spot, side: Heading) {
        let node = knowledge.node(spot);
        let barrier = node.walls().has(side).then_some(Barrier::Wall);
        self.planner.set_barrier(
            spot,
            side,
            barrier.or(node.doors.has(side).then_some(Barrier::Door)),
        );
    }

    /// Plans a route to the planner's goals. If there is none, the route under way is left alone.
    fn plan_optimistically(&mut self, navigator: &mut Navigator) -> bool {
        let cost = self.planner.plan(navigator.spot);
        navigator.add_effort(self.planner.take_effort());
        if cost.is_none() {
            return false;
        }
        navigator.route.clear();
        let most_steps = if navigator.lists_runners_up { usize::MAX } else { STEPS_AHEAD };
        let end = self.extend_route(navigator, most_steps);
        navigator.record_target(&TOLD_THE_GOAL, end, Passable::ANYTHING);
        true
    }

    /// Follows the plan on from the end of the route for at most so many steps, and returns the
    /// new end.
    fn extend_route(&self, navigator: &mut Navigator, most_steps: usize) -> Spot {
        let Navigator { knowledge, route, .. } = navigator;
        let (mut spot, mut heading) = (navigator.spot, navigator.heading);
        let heading_after =
            |step, heading| if let Step::Side(side) = step { side } else { heading };
        route.reverse();
        for &step in &*route {
            (spot, heading) = (knowledge.after(spot, step), heading_after(step, heading));
        }
        let rank = |&(step, next): &(Step, Spot), heading| match self.seed {
            Some(_) => tie_breaker(self.seed, (next.row << 16 ^ next.column) as u32),
            None => step.turn_from(heading).into(),
        };
        for _ in 0..most_steps {
            let best = self.planner.best_steps(spot).min_by_key(|step| rank(step, heading));
            let Some((step, next)) = best else { break };
            route.push(step);
            (spot, heading) = (next, heading_after(step, heading));
        }
        route.reverse();
        navigator.add_effort(navigator.route.len());
        spot
    }

    /// Strikes off the goal that it was told of on a spot in sight, if that goal is gone.
    fn check_goal(&mut self, knowledge: &Knowledge, spot: Spot) {
        let node = knowledge.node(spot);
        if node.is_reachable() && !node.is_goal && self.left.remove(&spot) {
            self.planner.remove_goal(spot);
        }
    }
}

static TOLD_THE_GOAL: Rule = Rule::for_one_step(|_, target| {
    let (spot, steps) = (target.spot, target.distance_in_words());
    Explanation::new(
        "Told the goal",
        format!(
            "It knows that a goal is at {spot}, and takes unknown ground for open. That way is \
             {steps} long."
        ),
    )
});
