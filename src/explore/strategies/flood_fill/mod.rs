//! `flood-fill`: the micromouse method. It is told where the goals are, assumes that unknown
//! ground is open, and follows the shortest way until a wall proves that wrong.

mod d_star_lite;
mod fresh_a_star;
mod optimistic_map;
#[cfg(test)]
mod tests;

use self::d_star_lite::DStarLite;
use super::nearest::plan_to_nearest_frontier;
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::{Explanation, Navigator, Passable, Rule, tie_breaker},
    policy::{Policy, Profile},
    sensing::{Barrier, Readings},
};

#[derive(Clone, Debug)]
pub(crate) struct FloodFill {
    planner: DStarLite,
    /// The goals that it was told of and has not seen to be gone, each with its rank.
    told: Vec<(Spot, u8)>,
    seed: Option<u64>,
}

impl Policy for FloodFill {
    const PROFILE: Profile = Profile {
        name: "flood-fill",
        summary: "Is told where the goals are, and takes unknown ground for open",
        is_told_the_goal: true,
    };

    fn new(seed: Option<u64>, lattice: Lattice) -> Self {
        Self { planner: DStarLite::new(lattice), told: Vec::new(), seed }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_cautiously(plan_to_nearest_frontier)
    }

    /// Its own plan comes first, since that may find a shorter way to a goal than the known one.
    fn plan(&mut self, navigator: &mut Navigator) -> bool {
        let due = navigator.knowledge.due();
        self.planner.aim_at(self.told.iter().filter(|goal| goal.1 == due).map(|goal| goal.0));
        !self.told.is_empty() && self.plan_optimistically(navigator)
            || navigator.plan_to_seen_goal()
            || navigator.has_route()
            || self.explore(navigator)
    }

    fn plan_to(&mut self, navigator: &mut Navigator, spot: Spot) -> bool {
        self.planner.aim_at(std::iter::once(spot));
        spot == navigator.spot || self.plan_optimistically(navigator)
    }

    fn on_goals_told(&mut self, goals: Vec<(Spot, u8)>) {
        self.told = goals;
    }

    fn on_readings(&mut self, navigator: &Navigator, readings: &Readings) {
        let (knowledge, from) = (&navigator.knowledge, navigator.spot);
        for reading in &readings.rays {
            let mut spot = from;
            for side in reading.line.headings().take(usize::from(reading.open) + 1) {
                self.copy_side(knowledge, spot, side);
                spot = spot.neighbour(side);
            }
        }
        // A one-way portal could strand the agent, so the planner is not told of it. It is taken
        // only when the planner finds no way.
        if let Some(portal_view) =
            readings.portal_view.filter(|portal_view| portal_view.beyond.is_mouth)
        {
            self.planner.add_portal([from, portal_view.exit]);
        }
        self.told.retain(|&(spot, _)| {
            let node = knowledge.node(spot);
            node.is_goal || !node.is_reachable()
        });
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
        let (mut spot, mut heading, route) =
            (navigator.spot, navigator.heading, &mut navigator.route);
        route.clear();
        let rank = |&(step, next): &(Step, Spot), heading| match self.seed {
            Some(_) => tie_breaker(self.seed, (next.row << 16 ^ next.column) as u32),
            None => step.turn_from(heading).into(),
        };
        while let Some((step, next)) =
            self.planner.best_steps(spot).min_by_key(|step| rank(step, heading))
        {
            route.push(step);
            spot = next;
            if let Step::Side(side) = step {
                heading = side;
            }
        }
        route.reverse();
        navigator.add_effort(navigator.route.len());
        navigator.record_target(&TOLD_THE_GOAL, spot, Passable::ANYTHING);
        true
    }
}

const TOLD_THE_GOAL: Rule = Rule::for_one_step(|_, target| {
    let (spot, steps) = (target.spot, target.distance_in_words());
    Explanation::new(
        "Told the goal",
        format!(
            "It knows that a goal is at {spot}, and takes unknown ground for open. That way is \
             {steps} long."
        ),
    )
});
