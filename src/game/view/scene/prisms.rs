//! A mesh of prisms that stand on the floor: walls, blocks, fog, and the ground and the sky.

use bevy::{
    asset::RenderAssetUsages,
    mesh::{Indices, MeshVertexAttribute, PrimitiveTopology, VertexFormat},
    prelude::*,
};

/// The cell and the channel of the fog-of-war texture that set a vertex's height.
pub(super) const OWNER: MeshVertexAttribute =
    MeshVertexAttribute::new("Owner", 0x7061_7468, VertexFormat::Float32x3);

/// How far the skirt of a bank of fog reaches in metres, and at what share of its height it begins.
const SKIRT: Vec2 = Vec2::new(0.62, 0.13);
/// How far it reaches beyond each end, as a share of its length.
const OVERHANG: f32 = 0.22;

#[derive(Default)]
pub(super) struct Prisms {
    positions: Vec<Vec3>,
    normals: Vec<Vec3>,
    owners: Vec<Vec3>,
    indices: Vec<u32>,
}

/// A rectangle's corners on the floor, clockwise as seen from above.
pub(super) fn rectangle(low: Vec2, high: Vec2) -> [Vec3; 4] {
    [(low.x, low.y), (high.x, low.y), (high.x, high.y), (low.x, high.y)]
        .map(|(x, z)| Vec3::new(x, 0.0, z))
}

impl Prisms {
    pub fn is_empty(&self) -> bool {
        self.indices.is_empty()
    }

    /// `outline` is convex and clockwise. `has_face` is asked for the side after each corner.
    pub fn add(
        &mut self,
        outline: &[Vec3],
        height: f32,
        owner: Vec3,
        has_face: impl Fn(usize) -> bool,
    ) {
        self.face(Vec3::Y, owner, outline.iter().rev().map(|corner| corner.with_y(height)));
        for index in (0..outline.len()).filter(|&index| has_face(index)) {
            let (from, to) = (outline[index], outline[(index + 1) % outline.len()]);
            let corners = [to, from, from.with_y(height), to.with_y(height)];
            self.face(Vec3::Y.cross(to - from).normalize(), owner, corners.into_iter());
        }
    }

    /// An upright face, 1 high, with a skirt to each side that hides where it meets the floor. It
    /// reaches beyond its ends, to fade out there. In place of an owner, a vertex has how far out on
    /// a skirt it is, from 0 to 1, and how far along, from -1 to 1.
    pub fn add_fog_bank(&mut self, [from, to]: [Vec3; 2]) {
        let normal = Vec3::Y.cross(to - from).normalize();
        let (from, to) = (from.lerp(to, -OVERHANG), to.lerp(from, -OVERHANG));
        for (outward, top) in [(0.0, 1.0), (1.0, SKIRT.y), (-1.0, SKIRT.y)] {
            let hem = normal * outward * SKIRT.x + Vec3::Y * 0.01;
            let corners = [to + hem, from + hem, from.with_y(top), to.with_y(top)];
            self.face(if top < 1.0 { Vec3::Y } else { normal }, Vec3::ZERO, corners.into_iter());
            let (first, out) = (self.owners.len() - corners.len(), f32::abs(outward));
            let places = [(out, 1.0), (out, -1.0), (0.0, -1.0), (0.0, 1.0)];
            self.owners[first..]
                .copy_from_slice(&places.map(|(out, along)| Vec3::new(out, along, 0.0)));
        }
    }

    fn face(&mut self, normal: Vec3, owner: Vec3, corners: impl Iterator<Item = Vec3>) {
        let first = self.positions.len() as u32;
        self.positions.extend(corners);
        self.normals.resize(self.positions.len(), normal);
        self.owners.resize(self.positions.len(), owner);
        let fan = first + 2..self.positions.len() as u32;
        self.indices.extend(fan.flat_map(|last| [first, last - 1, last]));
    }

    pub fn into_mesh(self) -> Mesh {
        Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
            .with_inserted_attribute(Mesh::ATTRIBUTE_NORMAL, self.normals)
            .with_inserted_attribute(OWNER, self.owners)
            .with_inserted_indices(Indices::U32(self.indices))
    }
}
