//! Our triangles as polyanya's mesh. Its own `Trimesh` takes quadratic time to convert.

use std::collections::HashMap;

use glam::DVec2;
use polyanya::{Mesh, Polygon, Vertex};

const WALL: u32 = u32::MAX;

/// A triangle as one of its corners sees it: between the edges to two other vertices, anticlockwise.
struct Wedge {
    triangle: u32,
    from: u32,
    to: u32,
}

pub fn of(triangles: &[[DVec2; 3]]) -> Result<Mesh, String> {
    let mut known = HashMap::new();
    let mut fans: Vec<(DVec2, Vec<Wedge>)> = Vec::new();
    let mut polygons = Vec::new();
    for (triangle, corners) in (0..).zip(triangles) {
        let [a, b, c] = corners.map(|at| {
            *known.entry(at.to_array().map(f64::to_bits)).or_insert_with(|| {
                fans.push((at, Vec::new()));
                fans.len() as u32 - 1
            })
        });
        for [corner, from, to] in [[a, b, c], [b, c, a], [c, a, b]] {
            fans[corner as usize].1.push(Wedge { triangle, from, to });
        }
        polygons.push(Polygon::new(vec![a, b, c], false));
    }
    let vertices = fans.iter().map(|(at, fan)| Vertex::new(at.as_vec2(), in_order(fan))).collect();
    Mesh::new(vertices, polygons).map_err(|error| error.to_string())
}

/// Anticlockwise, from the wall that every vertex lies on round to it again.
fn in_order(fan: &[Wedge]) -> Vec<u32> {
    let first = fan.iter().find(|wedge| fan.iter().all(|other| other.to != wedge.from));
    let wedges =
        std::iter::successors(first, |wedge| fan.iter().find(|next| next.from == wedge.to));
    wedges.map(|wedge| wedge.triangle).chain([WALL]).collect()
}
