//! What D* Lite is measured against: an A* that keeps nothing from one plan to the next.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{DStarLite, NO_WAY};

impl DStarLite {
    /// Makes the last plan again by A* from the agent. Returns its cost and its expansions.
    pub fn fresh_a_star(&self) -> (Option<u32>, usize) {
        let plane = &self.plane;
        let estimate = |spot| self.goals.iter().map(|&goal| plane.estimate(spot, goal)).min();
        let mut costs = vec![NO_WAY; plane.area()];
        costs[plane.index(self.agent)] = 0;
        // Ties go to the spot that is furthest on, which is A* at its best on open ground.
        let mut queue = BinaryHeap::from([(Reverse(0), 0, plane.index(self.agent))]);
        let mut expansions = 0;
        while let Some((_, cost, index)) = queue.pop() {
            if cost > costs[index] {
                continue;
            }
            if self.goals.contains(&plane.spot(index)) {
                return (Some(cost), expansions);
            }
            expansions += 1;
            for (_, next, step_cost) in plane.steps(plane.spot(index)) {
                let (index, cost) = (plane.index(next), cost + step_cost);
                if cost < costs[index] {
                    costs[index] = cost;
                    queue.push((Reverse(cost + estimate(next).unwrap_or(0)), cost, index));
                }
            }
        }
        (None, expansions)
    }
}
