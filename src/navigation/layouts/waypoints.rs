//! The graph that a level's author placed.

use glam::DVec2;

use super::layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout};
use crate::{
    grid::Cell,
    level::Level,
    navigation::{
        error::NavigationError,
        geometry::obstacles::{Obstacles, centre, steps_along},
        route::Passage,
    },
    search::Node,
    work::Budget,
};

/// Node `i` is waypoint `i`.
pub(crate) struct WaypointLayout {
    estimates: Vec<Option<f64>>,
    /// The level's goals, which are the only ones that the estimates hold for.
    goals: Vec<Cell>,
}

impl WaypointLayout {
    pub async fn new(
        level: &Level,
        obstacles: &Obstacles,
        radius: f64,
        graph: &mut GraphBuilder,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let points = &level.waypoints.points;
        if points.is_empty() {
            return Err(NavigationError::NoWaypoints);
        }
        graph.places.extend(points.iter().map(|point| centre(point.cell)));
        for link in &level.waypoints.links {
            let [a, b] = [link.from, link.to].map(|end| graph.places[end]);
            budget.spend(steps_along(a, b)).await;
            if link.action.is_some() || obstacles.is_clear(a, b, radius) {
                let (from, to) = (link.from as Node, link.to as Node);
                let cost = link.cost.unwrap_or_else(|| a.distance(b));
                let passage = link.action.map_or(Passage::Walk, Passage::Act);
                graph.add_passage(from, to, cost, passage);
                if !link.one_way {
                    graph.add_passage(to, from, cost, passage);
                }
            }
        }
        let estimates = points.iter().map(|point| point.estimate).collect();
        Ok(Self { estimates, goals: level.goals.cells().collect() })
    }
}

impl NodeLayout for WaypointLayout {
    fn joins(&self, context: JoinContext, at: DVec2, added_nodes: &AddedNodes) -> Vec<Node> {
        ((0..).zip(context.places.iter().copied()).chain(added_nodes.within(0)))
            .filter(|&(_, place)| context.obstacles.is_clear(at, place, context.radius))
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
