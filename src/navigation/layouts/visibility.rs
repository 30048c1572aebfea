//! Points of visibility: the corners of the expanded obstacles, joined where they see each other.
//!
//! A shortest path only ever wraps around a corner, so a line that runs into one is left out.

use glam::DVec2;

use super::{
    layout::{AddedNodes, GraphBuilder, JoinContext, MOST_EDGES, NodeLayout},
    sight_lines::estimate_edges,
};
use crate::{
    navigation::{
        error::NavigationError,
        geometry::{
            exact::{Exact, exact, in_cells, side},
            mesh::{FaceId, Mesh},
            obstacles::Obstacles,
            triangular_expansion::{Visible, is_within, visit_visible},
        },
    },
    search::Node,
    work::Budget,
};

/// The most faces and vertices that may be visited from all corners together. That is some seconds
/// of work.
const MOST_VISITS: u64 = 400_000_000;
/// How many lines or nodes an estimate rests on. That makes it good to a few percent.
const SAMPLE: usize = 512;
/// A sample is not worth taking if it would hold more than one node in this many.
const LEAST_STRIDE: usize = 8;

/// A vertex of the mesh, as part of an outline.
#[derive(Clone, Copy, Default)]
struct Corner {
    before: u32,
    after: u32,
    /// Any face that has this vertex.
    face: FaceId,
    /// Its node. It has one only where the obstacle is convex.
    node: Option<Node>,
}

pub(crate) struct Visibility {
    mesh: Mesh,
    /// The corner at each vertex of the mesh.
    corners: Vec<Corner>,
}

impl Visibility {
    pub async fn new(
        mesh: Mesh,
        graph: &mut GraphBuilder,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let mut corners = corners(&mesh, budget).await;
        for (corner, &at) in corners.iter_mut().zip(&mesh.vertices) {
            let is_convex = side(mesh.vertex(corner.before), at, mesh.vertex(corner.after)) < 0;
            corner.node = is_convex.then(|| graph.add_node(in_cells(at)));
            budget.spend(1).await;
        }
        let layout = Self { mesh, corners };
        layout.check_sample(graph.places.len(), budget).await?;
        let (mut seen, mut visits) = (Vec::new(), 0);
        for (vertex, node) in layout.nodes() {
            visits += layout.look_from(vertex, &mut seen, budget).await;
            for &other in &seen {
                graph.add_line(node, other);
            }
            check_limits(graph.edges.len() as u64, visits)?;
        }
        Ok(layout)
    }

    /// Refuses a level that is far too large, before any time goes into its mesh.
    pub async fn check_level(
        obstacles: &Obstacles,
        radius: f64,
        budget: &Budget,
    ) -> Result<(), NavigationError> {
        let edges = estimate_edges(obstacles, radius, MOST_EDGES / SAMPLE, budget).await;
        // The estimate may be too high. A level near the limit is left to the sample of its mesh.
        check_limits((edges - edges / 8) as u64, 0)
    }

    /// Refuses a mesh if a sample of its nodes shows that all of them would pass a limit.
    async fn check_sample(&self, nodes: usize, budget: &Budget) -> Result<(), NavigationError> {
        let stride = nodes / SAMPLE;
        if stride < LEAST_STRIDE {
            return Ok(());
        }
        let (mut seen, mut edges, mut visits) = (Vec::new(), 0, 0);
        // An odd stride takes each corner of a block in turn.
        for (vertex, _) in self.nodes().step_by(stride | 1) {
            visits += self.look_from(vertex, &mut seen, budget).await;
            edges += seen.len() as u64;
        }
        let [edges, visits] = [edges, visits].map(|count| count * (stride | 1) as u64);
        check_limits(edges, visits)
    }

    /// Each vertex that has a node, with that node.
    fn nodes(&self) -> impl Iterator<Item = (u32, Node)> {
        (0..).zip(&self.corners).filter_map(|(vertex, corner)| Some((vertex, corner.node?)))
    }

    /// Replaces `seen` with the nodes that a vertex is joined to. Returns the visits that it took.
    async fn look_from(&self, vertex: u32, seen: &mut Vec<Node>, budget: &Budget) -> u64 {
        let (eye, mut visits) = (self.mesh.vertex(vertex), 0);
        seen.clear();
        visit_visible(&self.mesh, eye, self.corners[vertex as usize].face, |visible| {
            visits += 1;
            if let Visible::Vertex(other) = visible
                && self.tangent_node(vertex, self.mesh.vertex(other)).is_some()
            {
                seen.extend(self.tangent_node(other, eye));
            }
        });
        seen.sort_unstable();
        seen.dedup();
        budget.spend(1 + visits / 4).await;
        visits as u64
    }

    /// The node at a vertex, if the line from `eye` is tangent to the obstacle there and does not
    /// run into it.
    fn tangent_node(&self, vertex: u32, eye: Exact) -> Option<Node> {
        let Corner { before, after, node, .. } = self.corners[vertex as usize];
        let side_of = |other| side(eye, self.mesh.vertex(vertex), self.mesh.vertex(other));
        node.filter(|_| side_of(before) * side_of(after) >= 0)
    }
}

fn check_limits(edges: u64, visits: u64) -> Result<(), NavigationError> {
    if edges > MOST_EDGES as u64 || visits > MOST_VISITS {
        return Err(NavigationError::TooManyLinesOfSight);
    }
    Ok(())
}

async fn corners(mesh: &Mesh, budget: &Budget) -> Vec<Corner> {
    let mut corners = vec![Corner::default(); mesh.vertices.len()];
    for (id, face) in (0..).zip(&mesh.faces) {
        for edge in (0..3).filter(|&edge| face.beyond(edge).is_none()) {
            let [from, to] = face.ends(edge);
            corners[from as usize].after = to;
            corners[from as usize].face = id;
            corners[to as usize].before = from;
        }
        budget.spend(1).await;
    }
    corners
}

impl NodeLayout for Visibility {
    fn joins(&self, _ground: JoinContext, at: DVec2, added_nodes: &AddedNodes) -> Vec<Node> {
        let (eye, mut seen) = (exact(at), Vec::new());
        let Some(home) = self.region(at) else { return seen };
        visit_visible(&self.mesh, eye, home, |visible| match visible {
            Visible::Vertex(vertex) => seen.extend(self.tangent_node(vertex, eye)),
            Visible::Face(face, cone) => seen.extend(
                (added_nodes.within(face))
                    .filter(|&(_, added)| cone.is_none_or(|it| is_within(it, eye, exact(added))))
                    .map(|(node, _)| node),
            ),
        });
        seen
    }

    fn region(&self, at: DVec2) -> Option<u32> {
        self.mesh.faces_at(exact(at)).next()
    }

    #[cfg(any(feature = "game", test))]
    fn outlines(&self) -> &[Vec<DVec2>] {
        &self.mesh.outlines
    }

    fn bytes(&self) -> usize {
        self.mesh.bytes() + size_of_val(&self.corners[..])
    }
}
