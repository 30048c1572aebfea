//! Points of visibility: the corners of the expanded obstacles, joined where they see each other.
//!
//! A shortest path only ever wraps around a corner, so a line that runs into one is left out.

use glam::DVec2;

use super::{
    exact::{Exact, exact, in_cells, side},
    layout::{Draft, Ground, Layout, Pins, check_size},
    mesh::{FaceId, Mesh},
    view::{self, Sighting},
};
use crate::search::Node;

/// Faces and vertices seen from all the corners together. Some seconds of work.
const MOST_SIGHTINGS: usize = 400_000_000;

/// A vertex of the mesh, as part of an outline.
#[derive(Clone, Copy, Default)]
struct Bend {
    before: u32,
    after: u32,
    /// One that it is a corner of.
    face: FaceId,
    /// Only where the obstacle juts out.
    node: Option<Node>,
}

pub(super) struct Visibility {
    mesh: Mesh,
    /// For each vertex.
    bends: Vec<Bend>,
}

impl Visibility {
    pub fn new(mesh: Mesh, draft: &mut Draft) -> Result<Self, String> {
        let mut bends = bends(&mesh);
        for (bend, &at) in bends.iter_mut().zip(&mesh.vertices) {
            let juts_out = side(mesh.vertex(bend.before), at, mesh.vertex(bend.after)) < 0;
            bend.node = juts_out.then(|| draft.add_node(in_cells(at)));
        }
        let layout = Self { mesh, bends };
        let (mut seen, mut sightings) = (Vec::new(), 0);
        for (vertex, bend) in (0..).zip(&layout.bends) {
            let Some(node) = bend.node else { continue };
            crate::interrupt::checkpoint();
            let eye = layout.mesh.vertex(vertex);
            view::look(&layout.mesh, eye, bend.face, |sighting| {
                sightings += 1;
                if let Sighting::Vertex(other) = sighting
                    && layout.grazed(vertex, layout.mesh.vertex(other)).is_some()
                {
                    seen.extend(layout.grazed(other, eye));
                }
            });
            seen.sort_unstable();
            seen.dedup();
            for other in seen.drain(..) {
                draft.add_line(node, other);
            }
            check_size(&draft.edges)?;
            if sightings > MOST_SIGHTINGS {
                return Err("the level is too large: too many corners see each other".into());
            }
        }
        Ok(layout)
    }

    /// The node at a vertex, if a line from `eye` goes past it and not into its obstacle.
    fn grazed(&self, vertex: u32, eye: Exact) -> Option<Node> {
        let Bend { before, after, node, .. } = self.bends[vertex as usize];
        let side_of = |other| side(eye, self.mesh.vertex(vertex), self.mesh.vertex(other));
        node.filter(|_| side_of(before) * side_of(after) >= 0)
    }
}

fn bends(mesh: &Mesh) -> Vec<Bend> {
    let mut bends = vec![Bend::default(); mesh.vertices.len()];
    for (id, face) in (0..).zip(&mesh.faces) {
        for edge in (0..3).filter(|&edge| face.beyond(edge).is_none()) {
            let [from, to] = face.ends(edge);
            bends[from as usize].after = to;
            bends[from as usize].face = id;
            bends[to as usize].before = from;
        }
    }
    bends
}

impl Layout for Visibility {
    fn joins(&self, _ground: Ground, at: DVec2, pins: &Pins) -> Vec<Node> {
        let (eye, mut seen) = (exact(at), Vec::new());
        let Some(home) = self.region(at) else { return seen };
        view::look(&self.mesh, eye, home, |sighting| match sighting {
            Sighting::Vertex(vertex) => seen.extend(self.grazed(vertex, eye)),
            Sighting::Face(face, cone) => seen.extend(
                (pins.within(face))
                    .filter(|&(_, pin)| cone.is_none_or(|it| view::is_within(it, eye, exact(pin))))
                    .map(|(node, _)| node),
            ),
        });
        seen
    }

    fn region(&self, at: DVec2) -> Option<u32> {
        self.mesh.faces_at(exact(at)).next()
    }

    fn mesh(&self) -> Option<&Mesh> {
        Some(&self.mesh)
    }

    fn bytes(&self) -> usize {
        self.mesh.bytes() + size_of_val(&self.bends[..])
    }
}
