//! What D* Lite is measured against: an A* that keeps nothing from one plan to the next.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::d_star_lite::{DStarLite, NO_WAY};

impl DStarLite {
    /// Makes the last plan again by A* from the agent. Returns its cost and its expansions.
    pub fn fresh_a_star(&self) -> (Option<u32>, usize) {
        let map = &self.map;
        let estimate = |spot| self.goals.iter().map(|&goal| map.estimate(spot, goal)).min();
        let mut costs = vec![NO_WAY; map.area()];
        costs[map.index(self.agent)] = 0;
        // Ties go to the spot that is furthest along, which is the best rule for A* on open ground.
        let mut queue = BinaryHeap::from([(Reverse(0), 0, map.index(self.agent))]);
        let mut expansions = 0;
        while let Some((_, cost, index)) = queue.pop() {
            if cost > costs[index] {
                continue;
            }
            if self.goals.contains(&map.spot(index)) {
                return (Some(cost), expansions);
            }
            expansions += 1;
            for (_, next, step_cost) in map.steps(map.spot(index)) {
                let (index, cost) = (map.index(next), cost + step_cost);
                if cost < costs[index] {
                    costs[index] = cost;
                    queue.push((Reverse(cost + estimate(next).unwrap_or(0)), cost, index));
                }
            }
        }
        (None, expansions)
    }
}
