//! Adds nodes for the places that a representation does not know: portals, a start and goals.

use glam::DVec2;

use super::layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout, check_size};
use crate::{
    grid::Cell,
    navigation::{
        error::NavigationError,
        geometry::obstacles::{Obstacles, centre},
        route::Passage,
        spec::{MapSpec, Representation},
    },
    search::Node,
    work::Budget,
};

/// Places nearer than this differ only by rounding.
const SAME_PLACE: f64 = 1e-11;
/// Roughly what it costs to join one place to a graph, in a budget's steps.
pub(crate) const STEPS_PER_JOIN: usize = 256;

pub(crate) struct Joiner<'a> {
    pub layout: &'a dyn NodeLayout,
    pub context: JoinContext<'a>,
    pub added_nodes: &'a mut AddedNodes,
}

impl Joiner<'_> {
    /// The node at a cell's centre, or `None` if there is no room for one. A new node's position is
    /// pushed to `added`, whose nodes are numbered after the graph's. Its edges go both ways.
    pub fn join(
        &mut self,
        cell: Cell,
        added: &mut Vec<DVec2>,
        edges: &mut Vec<(Node, Node, f64)>,
    ) -> Option<Node> {
        let (at, JoinContext { obstacles, places, .. }) = (centre(cell), self.context);
        let region = self.layout.region(at)?;
        let place = |node: Node| {
            let own = places.get(node as usize);
            *own.unwrap_or_else(|| &added[node as usize - places.len()])
        };
        let mut others = self.layout.joins(self.context, at, self.added_nodes);
        others.sort_unstable();
        others.dedup();
        if let Some(&same) = others.iter().find(|&&other| place(other).distance(at) < SAME_PLACE) {
            return Some(same);
        }
        let node = (places.len() + added.len()) as Node;
        for other in others {
            let cost = self.layout.walking_cost(obstacles, at, place(other));
            edges.extend([(node, other, cost), (other, node, cost)]);
        }
        added.push(at);
        self.added_nodes.add(region, node, at);
        Some(node)
    }
}

/// Adds each portal that has room for the agent at both ends. Returns the nodes made for them.
pub(crate) async fn add_portals(
    layout: &dyn NodeLayout,
    obstacles: &Obstacles,
    MapSpec { representation, radius, .. }: MapSpec,
    graph: &mut GraphBuilder,
    budget: &Budget,
) -> Result<AddedNodes, NavigationError> {
    let (mut added_nodes, mut added) = (AddedNodes::default(), Vec::new());
    for portal in &obstacles.grid().portals {
        let ends = [portal.from, portal.to];
        let is_usable = |at| {
            // A graph placed by hand gets no node that its author did not place.
            (representation != Representation::Waypoints || graph.places.contains(&at))
                && obstacles.is_clear(at, at, radius)
        };
        if !ends.map(centre).into_iter().all(is_usable) {
            continue;
        }
        let context = JoinContext { obstacles, radius, places: &graph.places };
        let mut joiner = Joiner { layout, context, added_nodes: &mut added_nodes };
        let nodes = ends.map(|end| joiner.join(end, &mut added, &mut graph.edges));
        if let [Some(from), Some(to)] = nodes {
            graph.add_passage(from, to, portal.cost, Passage::Portal);
            if !portal.one_way {
                graph.add_passage(to, from, portal.cost, Passage::Portal);
            }
        }
        check_size(&graph.edges)?;
        budget.spend(2 * STEPS_PER_JOIN).await;
    }
    graph.places.extend(added);
    Ok(added_nodes)
}
