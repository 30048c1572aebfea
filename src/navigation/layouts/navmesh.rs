//! A navmesh as a graph. Its nodes lie on the edges between triangles, joined across each triangle.
//!
//! The search picks the triangles to go through, and the funnel the way within them. The middle of
//! a long edge can be far from where a path crosses it, so such an edge gets several nodes.

use std::ops::Range;

use glam::DVec2;

use super::layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout, check_size};
use crate::{
    navigation::{
        error::NavigationError,
        geometry::{
            exact::{exact, in_cells},
            funnel::string_pull,
            mesh::{FaceId, Mesh},
        },
    },
    search::Node,
    work::Budget,
};

/// An edge gets a node for each stretch of this many cells, up to [`MOST_NODES_ON_AN_EDGE`].
const STRETCH: f64 = 4.0;
const MOST_NODES_ON_AN_EDGE: f64 = 4.0;

pub(crate) struct Navmesh {
    mesh: Mesh,
    /// For each face, the nodes on each of its edges.
    nodes: Vec<[Range<Node>; 3]>,
    /// For each node, the faces that it lies between.
    between: Vec<[FaceId; 2]>,
}

impl Navmesh {
    pub async fn new(
        mesh: Mesh,
        graph: &mut GraphBuilder,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let mut nodes = vec![[0..0, 0..0, 0..0]; mesh.faces.len()];
        let mut between = Vec::new();
        for (id, face) in (0..).zip(&mesh.faces) {
            for edge in 0..3 {
                let Some(other) = face.beyond(edge).filter(|&other| other > id) else { continue };
                let [a, b] = mesh.edge(id, edge).map(in_cells);
                let count = (a.distance(b) / STRETCH).ceil().clamp(1.0, MOST_NODES_ON_AN_EDGE);
                let first = between.len() as Node;
                for index in 0..count as u32 {
                    graph.add_node(a.lerp(b, (f64::from(index) + 0.5) / count));
                    between.push([id, other]);
                }
                let range = first..between.len() as Node;
                nodes[other as usize][mesh.face(other).edge_to(id)] = range.clone();
                nodes[id as usize][edge] = range;
            }
            let edges = &nodes[id as usize];
            for (edge, onward) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
                for from in edges[edge].clone() {
                    edges[onward].clone().for_each(|to| graph.add_line(from, to));
                }
            }
            check_size(&graph.edges)?;
            budget.spend(2).await;
        }
        Ok(Self { mesh, nodes, between })
    }

    fn faces_of(&self, (node, at): (Node, DVec2)) -> Vec<FaceId> {
        let own = self.between.get(node as usize);
        own.map_or_else(|| self.mesh.faces_at(exact(at)).collect(), |faces| faces.to_vec())
    }

    /// The faces that a path goes through, without those that it leaves the way it came in.
    fn corridor(&self, path: &[(Node, DVec2)]) -> Vec<FaceId> {
        let mut corridor = Vec::new();
        for segment in path.windows(2) {
            let onward = self.faces_of(segment[1]);
            let shared = self.faces_of(segment[0]).into_iter().find(|face| onward.contains(face));
            match (&corridor[..], shared) {
                (&[.., last], Some(face)) if last == face => {}
                (&[.., before, _], Some(face)) if before == face => {
                    corridor.pop();
                }
                _ => corridor.extend(shared),
            }
        }
        corridor
    }
}

impl NodeLayout for Navmesh {
    fn joins(&self, _ground: JoinContext, at: DVec2, added_nodes: &AddedNodes) -> Vec<Node> {
        let within = |face: FaceId| {
            let own = self.nodes[face as usize].clone().into_iter().flatten();
            own.chain(added_nodes.within(face).map(|(node, _)| node))
        };
        self.mesh.faces_at(exact(at)).flat_map(within).collect()
    }

    fn region(&self, at: DVec2) -> Option<u32> {
        self.mesh.faces_at(exact(at)).next()
    }

    fn walk(&self, path: &[(Node, DVec2)]) -> Vec<DVec2> {
        let &[(_, from), .., (_, to)] = path else {
            return path.iter().map(|&(_, at)| at).collect();
        };
        let corridor = self.corridor(path);
        let gates = (corridor.windows(2))
            .map(|pair| self.mesh.edge(pair[0], self.mesh.face(pair[0]).edge_to(pair[1])));
        string_pull(exact(from), gates, exact(to)).into_iter().map(in_cells).collect()
    }

    #[cfg(any(feature = "game", test))]
    fn outlines(&self) -> &[Vec<DVec2>] {
        &self.mesh.outlines
    }

    fn bytes(&self) -> usize {
        self.mesh.bytes() + size_of_val(&self.nodes[..]) + size_of_val(&self.between[..])
    }
}
