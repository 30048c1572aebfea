//! What the representations have in common: a graph under construction, and a way to join a place
//! to it.

use std::collections::HashMap;

use glam::DVec2;

use crate::{
    grid::Cell,
    navigation::{error::NavigationError, geometry::obstacles::Obstacles, route::Passage},
    search::Node,
};

/// The most edges of a graph. They take about 400 MB while it is being built.
pub(super) const MOST_EDGES: usize = 1 << 24;

/// Where one representation's nodes lie, and how other places are joined to them.
pub(crate) trait NodeLayout: Send + Sync {
    /// The nodes that the agent can walk to in a straight line from a cell's centre, including
    /// added ones.
    fn joins(&self, context: JoinContext, at: DVec2, added_nodes: &AddedNodes) -> Vec<Node>;

    /// The region that a cell's centre lies in, which is its key in [`AddedNodes`]. It is `None` if
    /// the representation has no room there.
    fn region(&self, _at: DVec2) -> Option<u32> {
        Some(0)
    }

    fn walking_cost(&self, _obstacles: &Obstacles, from: DVec2, to: DVec2) -> f64 {
        from.distance(to)
    }

    /// The points that the agent walks through, for a path with no portal or action in it.
    fn walk(&self, path: &[(Node, DVec2)]) -> Vec<DVec2> {
        path.iter().map(|&(_, at)| at).collect()
    }

    /// A heuristic for the layout's own nodes, if it has one for these goals.
    fn estimates(&self, _goals: &[Cell]) -> Option<Vec<f64>> {
        None
    }

    /// The outlines of the expanded obstacles, if it was made from them.
    #[cfg(any(feature = "game", test))]
    fn outlines(&self) -> &[Vec<DVec2>] {
        &[]
    }

    /// The size of what it keeps beside the graph.
    fn bytes(&self) -> usize;
}

/// What a layout needs to know to join a place to its graph.
#[derive(Clone, Copy)]
pub(crate) struct JoinContext<'a> {
    pub obstacles: &'a Obstacles,
    pub radius: f64,
    /// The positions of the graph's nodes so far.
    pub places: &'a [DVec2],
}

/// The nodes that are not the layout's own, by region: the ends of portals, and a query's start and
/// goals.
#[derive(Clone, Default)]
pub(crate) struct AddedNodes(HashMap<u32, Vec<(Node, DVec2)>>);

impl AddedNodes {
    pub fn add(&mut self, region: u32, node: Node, at: DVec2) {
        self.0.entry(region).or_default().push((node, at));
    }

    pub fn within(&self, region: u32) -> impl Iterator<Item = (Node, DVec2)> {
        self.0.get(&region).into_iter().flatten().copied()
    }
}

#[derive(Default)]
pub(crate) struct GraphBuilder {
    pub places: Vec<DVec2>,
    pub edges: Vec<(Node, Node, f64)>,
    pub passages: Passages,
}

impl GraphBuilder {
    pub fn add_node(&mut self, at: DVec2) -> Node {
        self.places.push(at);
        self.places.len() as Node - 1
    }

    /// Adds an edge that goes one way and costs its length.
    pub fn add_line(&mut self, from: Node, to: Node) {
        self.edges.push((from, to, self.places[from as usize].distance(self.places[to as usize])));
    }

    pub fn add_passage(&mut self, from: Node, to: Node, cost: f64, passage: Passage) {
        self.edges.push((from, to, cost));
        let known = self.passages.entry((from, to)).or_insert((cost, passage));
        if cost < known.0 {
            *known = (cost, passage);
        }
    }
}

pub(crate) fn check_size(edges: &[(Node, Node, f64)]) -> Result<(), NavigationError> {
    if edges.len() > MOST_EDGES {
        return Err(NavigationError::TooManyEdges { most: MOST_EDGES });
    }
    Ok(())
}

/// The cheapest portal or hand-placed link from one node to another.
pub(crate) type Passages = HashMap<(Node, Node), (f64, Passage)>;
