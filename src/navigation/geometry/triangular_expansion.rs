//! What can be seen from a point of a mesh, by triangular expansion: a cone of sight goes from face
//! to face, and splits at each vertex that it meets.

use super::{
    exact::{Exact, side},
    mesh::{FaceId, Mesh},
};

/// The right and the left limit of sight, each as a point that it goes through.
pub(crate) type Cone = [Exact; 2];

pub(crate) enum Visible {
    /// A vertex, which may be reported twice. One that lies exactly behind another is left out,
    /// because a path to it can go through the nearer one.
    Vertex(u32),
    /// The part of a face within a cone, or all of a face that holds the eye.
    Face(FaceId, Option<Cone>),
}

/// Calls `see` with everything that is visible from `eye`. `home` is any face that holds `eye`:
/// inside it, on an edge or as a corner.
pub(crate) fn visit_visible(mesh: &Mesh, eye: Exact, home: FaceId, mut see: impl FnMut(Visible)) {
    let (mut homes, mut pending) = (vec![home], Vec::new());
    let mut next = 0;
    while let Some(&home) = homes.get(next) {
        next += 1;
        see(Visible::Face(home, None));
        for edge in 0..3 {
            let [right, left] = mesh.edge(home, edge);
            if side(right, left, eye) != 0 {
                for end in mesh.face(home).ends(edge) {
                    see(Visible::Vertex(end));
                }
                pending.push((home, edge, [right, left]));
            } else if let Some(other) = mesh.face(home).beyond(edge)
                && !homes.contains(&other)
            {
                homes.push(other);
            }
        }
    }
    while let Some((from, edge, [right, left])) = pending.pop() {
        let Some(face) = mesh.face(from).beyond(edge) else { continue };
        see(Visible::Face(face, Some([right, left])));
        let entry = mesh.face(face).edge_to(from);
        let (right_edge, left_edge) = ((entry + 1) % 3, (entry + 2) % 3);
        let vertex = mesh.face(face).corners[left_edge];
        let tip = mesh.vertex(vertex);
        if side(eye, right, tip) <= 0 {
            pending.push((face, left_edge, [right, left]));
        } else if side(eye, left, tip) >= 0 {
            pending.push((face, right_edge, [right, left]));
        } else {
            see(Visible::Vertex(vertex));
            pending.extend([(face, right_edge, [right, tip]), (face, left_edge, [tip, left])]);
        }
    }
}

pub(crate) fn is_within([right, left]: Cone, eye: Exact, point: Exact) -> bool {
    side(eye, right, point) >= 0 && side(eye, left, point) <= 0
}
