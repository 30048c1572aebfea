//! The graph that a level's author placed.

use glam::DVec2;

use super::{
    Obstacles, Passage, centre,
    layout::{Draft, Ground, Layout, Pins},
};
use crate::{grid::Cell, level::Level, search::Node};

/// Node `i` is waypoint `i`.
pub(super) struct ByHand {
    estimates: Vec<Option<f64>>,
    /// What the estimates lead to.
    goals: Vec<Cell>,
}

impl ByHand {
    pub fn new(
        level: &Level,
        obstacles: &Obstacles,
        radius: f64,
        draft: &mut Draft,
    ) -> Result<Self, String> {
        let points = &level.waypoints.points;
        if points.is_empty() {
            return Err("the level has no waypoints".into());
        }
        draft.places.extend(points.iter().map(|point| centre(point.cell)));
        for link in &level.waypoints.links {
            let [a, b] = [link.from, link.to].map(|end| draft.places[end]);
            if link.action.is_some() || obstacles.is_clear(a, b, radius) {
                let (from, to) = (link.from as Node, link.to as Node);
                let cost = link.cost.unwrap_or_else(|| a.distance(b));
                let passage = link.action.map_or(Passage::Walk, Passage::Act);
                draft.add_passage(from, to, cost, passage);
                if !link.one_way {
                    draft.add_passage(to, from, cost, passage);
                }
            }
        }
        let estimates = points.iter().map(|point| point.estimate).collect();
        Ok(Self { estimates, goals: level.goals.cells().collect() })
    }
}

impl Layout for ByHand {
    fn joins(&self, ground: Ground, at: DVec2, pins: &Pins) -> Vec<Node> {
        ((0..).zip(ground.places.iter().copied()).chain(pins.within(0)))
            .filter(|&(_, place)| ground.obstacles.is_clear(at, place, ground.radius))
            .map(|(node, _)| node)
            .collect()
    }

    fn estimates(&self, goals: &[Cell]) -> Option<Vec<f64>> {
        let are_own = goals.iter().all(|goal| self.goals.contains(goal))
            && self.goals.iter().all(|goal| goals.contains(goal));
        (are_own && self.estimates.iter().any(Option::is_some))
            .then(|| self.estimates.iter().map(|estimate| estimate.unwrap_or(0.0)).collect())
    }

    fn bytes(&self) -> usize {
        self.estimates.iter().flatten().map(size_of_val).sum()
    }
}
