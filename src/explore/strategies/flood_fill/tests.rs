use std::collections::HashMap;

use pathfinding::prelude::astar;
use proptest::prelude::*;

use super::{d_star_lite::DStarLite, optimistic_map::DOOR_COST};
use crate::{
    explore::{Barrier, Heading, Lattice, Spot},
    testing::seeded,
};

const LATTICES: [Lattice; 4] = [
    Lattice::Square,
    Lattice::Hex,
    Lattice::Triangle { starts_facing_a_side: true },
    Lattice::Triangle { starts_facing_a_side: false },
];

/// A model of the same ground, kept apart from the planner's map and with more room around it.
#[derive(Default)]
struct Ground {
    barriers: HashMap<(Spot, Heading), Option<Barrier>>,
    portals: HashMap<Spot, Spot>,
}

impl Ground {
    fn steps(&self, lattice: Lattice, spot: Spot) -> Vec<(Spot, u32)> {
        let sides = lattice.sides(spot).into_iter().filter_map(|side| {
            let cost = match self.barriers.get(&(spot, side)).copied().flatten() {
                Some(Barrier::Wall) => return None,
                Some(Barrier::Door) => DOOR_COST,
                None => 1,
            };
            Some((spot.neighbour(side), cost))
        });
        (sides.chain(self.portals.get(&spot).map(|&exit| (exit, 1))))
            .filter(|(next, _)| next.row.abs().max(next.column.abs()) < 11)
            .collect()
    }

    fn cost(&self, lattice: Lattice, from: Spot, goals: &[Spot]) -> Option<u32> {
        let nearest = |&spot: &Spot| goals.iter().map(|&g| lattice.fewest_steps(spot, g)).min();
        let estimate = |spot: &Spot| nearest(spot).filter(|_| self.portals.is_empty()).unwrap_or(0);
        astar(&from, |&spot| self.steps(lattice, spot), estimate, |spot| goals.contains(spot))
            .map(|(_, cost)| cost)
    }
}

fn spots_near_the_start(lattice: Lattice) -> Vec<Spot> {
    let around = |&spot: &Spot| {
        let neighbours = lattice.sides(spot).into_iter().map(move |side| spot.neighbour(side));
        neighbours.filter(|next| next.row.abs().max(next.column.abs()) < 4)
    };
    pathfinding::prelude::bfs_reach(Spot::START, around).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_cost_equals_a_fresh_a_stars_after_every_change(
        lattice in prop::sample::select(&LATTICES),
        events in prop::collection::vec((0..100, 0..999usize, 0..999usize), 1..250),
    ) {
        let spots = spots_near_the_start(lattice);
        let (mut planner, mut ground) = (DStarLite::new(lattice), Ground::default());
        let (mut agent, mut goals) = (Spot::START, vec![spots[spots.len() - 1]]);
        for (kind, first, second) in events {
            let [spot, other] = [first, second].map(|pick| spots[pick % spots.len()]);
            let side = lattice.sides(spot).into_iter().cycle().nth(second % 12).unwrap();
            match kind {
                0..80 => {
                    let barrier = (kind < 65).then_some(if kind < 60 { Barrier::Wall } else { Barrier::Door });
                    planner.set_barrier(spot, side, barrier);
                    ground.barriers.insert((spot, side), barrier);
                    ground.barriers.insert((spot.neighbour(side), side.opposite()), barrier);
                }
                80..92 => {
                    let steps = ground.steps(lattice, agent);
                    let next = steps.iter().map(|step| step.0).cycle().nth(first % 12);
                    agent = next.filter(|next| spots.contains(next)).unwrap_or(agent);
                }
                92..95 => agent = spot,
                95..97 if goals.len() > 1 && goals[0] != goals[1] => planner.remove_goal(goals.remove(0)),
                95..97 => {}
                97..99 => goals = vec![spot, other],
                _ if spot == other || [spot, other].iter().any(|end| ground.portals.contains_key(end)) => {}
                _ => {
                    planner.add_portal([spot, other]);
                    ground.portals.extend([(spot, other), (other, spot)]);
                }
            }
            planner.aim_at(goals.iter().copied());
            let cost = planner.plan(agent);
            prop_assert_eq!(cost, ground.cost(lattice, agent, &goals));
            prop_assert_eq!(cost, planner.fresh_a_star().0);

            let Some(cost) = cost else { continue };
            let (mut at, mut walked) = (agent, 0);
            while let Some((_, next)) = planner.best_steps(at).last() {
                let steps = ground.steps(lattice, at).into_iter();
                walked += steps.filter(|step| step.0 == next).map(|step| step.1).min().unwrap();
                at = next;
            }
            prop_assert!(goals.contains(&at) && walked == cost);
        }
    }
}

#[test]
fn a_step_along_the_plan_and_a_wall_far_from_it_cost_no_expansion() {
    let mut planner = DStarLite::new(Lattice::Square);
    planner.aim_at([Spot::new(20, 0)].into_iter());
    // This grows the box now, because growing it later would start the search again.
    planner.set_barrier(Spot::new(5, 0), Heading::Left, Some(Barrier::Wall));
    assert_eq!(planner.plan(Spot::START), Some(20));
    let before = planner.counts().expansions;
    planner.set_barrier(Spot::new(10, 0), Heading::Left, Some(Barrier::Wall));
    assert_eq!((planner.plan(Spot::new(1, 0)), planner.counts().expansions), (Some(19), before));
}

/// The goals lie far enough apart for many to be parked.
#[test]
fn each_of_many_goals_is_reached_by_the_fewest_steps() {
    for lattice in [Lattice::Square, Lattice::Hex] {
        let scattered = |n: i32| Spot::new(n * n * 7 % 499 - 250, n * 37 % 61);
        let mut goals: Vec<Spot> = (1..150).map(scattered).collect();
        let (mut planner, mut agent) = (DStarLite::new(lattice), Spot::START);
        planner.aim_at(goals.iter().copied());
        while let Some(nearest) = goals.iter().map(|&goal| lattice.fewest_steps(agent, goal)).min()
        {
            assert_eq!(planner.plan(agent), Some(nearest));
            let next = planner.best_steps(agent).next();
            agent = next.map_or(agent, |(_, next)| next);
            planner.remove_goal(agent);
            goals.retain(|&goal| goal != agent);
        }
    }
}
