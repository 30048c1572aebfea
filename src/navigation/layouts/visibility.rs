//! Points of visibility: the corners of the expanded obstacles, joined where they see each other.
//!
//! A shortest path only ever wraps around a corner, so a line that runs into one is left out.

use glam::DVec2;

use super::layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout, check_size};
use crate::{
    navigation::{
        error::NavigationError,
        geometry::{
            exact::{Exact, exact, in_cells, side},
            mesh::{FaceId, Mesh},
            triangular_expansion::{Visible, is_within, visit_visible},
        },
    },
    search::Node,
    work::Budget,
};

/// The most faces and vertices that may be visited from all corners together. That is some seconds
/// of work.
const MOST_VISITS: usize = 400_000_000;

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
        let (mut seen, mut visited) = (Vec::new(), 0);
        for (vertex, corner) in (0..).zip(&layout.corners) {
            let Some(node) = corner.node else { continue };
            let (eye, visited_before) = (layout.mesh.vertex(vertex), visited);
            visit_visible(&layout.mesh, eye, corner.face, |visible| {
                visited += 1;
                if let Visible::Vertex(other) = visible
                    && layout.tangent_node(vertex, layout.mesh.vertex(other)).is_some()
                {
                    seen.extend(layout.tangent_node(other, eye));
                }
            });
            seen.sort_unstable();
            seen.dedup();
            for other in seen.drain(..) {
                graph.add_line(node, other);
            }
            check_size(&graph.edges)?;
            if visited > MOST_VISITS {
                return Err(NavigationError::TooManyLinesOfSight);
            }
            budget.spend(1 + (visited - visited_before) / 4).await;
        }
        Ok(layout)
    }

    /// The node at a vertex, if the line from `eye` is tangent to the obstacle there and does not
    /// run into it.
    fn tangent_node(&self, vertex: u32, eye: Exact) -> Option<Node> {
        let Corner { before, after, node, .. } = self.corners[vertex as usize];
        let side_of = |other| side(eye, self.mesh.vertex(vertex), self.mesh.vertex(other));
        node.filter(|_| side_of(before) * side_of(after) >= 0)
    }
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
