//! The free space cut into triangles.

use std::collections::HashMap;

use glam::DVec2;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::{
    exact::{Exact, UNITS, in_cells, side},
    obstacles::Obstacles,
    outline::free_space_rings,
};
use crate::{navigation::error::NavigationError, work::Budget};

/// An index of [`Mesh::faces`].
pub(crate) type FaceId = u32;

/// A triangle. Its edge `i` runs from corner `i` to the next corner.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Face {
    /// Indices of [`Mesh::vertices`], anticlockwise.
    pub corners: [u32; 3],
    beyond: [FaceId; 3],
}

impl Face {
    const WALL: FaceId = FaceId::MAX;

    pub fn ends(&self, edge: usize) -> [u32; 2] {
        [self.corners[edge], self.corners[(edge + 1) % 3]]
    }

    /// The face on the other side of an edge, or `None` if the edge is part of an outline.
    pub fn beyond(&self, edge: usize) -> Option<FaceId> {
        Some(self.beyond[edge]).filter(|&face| face != Self::WALL)
    }

    /// The edge that is shared with `other`, which must be a neighbour.
    pub fn edge_to(&self, other: FaceId) -> usize {
        usize::from(self.beyond[1] == other) + 2 * usize::from(self.beyond[2] == other)
    }
}

pub(crate) struct Mesh {
    pub vertices: Vec<Exact>,
    pub faces: Vec<Face>,
    #[cfg_attr(
        not(any(feature = "game", test)),
        expect(dead_code, reason = "only the lab draws them")
    )]
    pub outlines: Vec<Vec<DVec2>>,
    /// For each row of cells, the faces that the line through its centres meets.
    rows: Vec<Vec<FaceId>>,
}

impl Mesh {
    pub async fn new(
        obstacles: &Obstacles,
        radius: f64,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let rings = free_space_rings(obstacles, radius, budget).await;
        let (vertices, borders) = indexed(&rings, budget).await;
        let faces = triangulate(&vertices, &borders, budget).await?;
        let mut rows = vec![Vec::new(); obstacles.grid().height() as usize];
        for (id, face) in (0..).zip(&faces) {
            let [a, b, c] = face.corners.map(|corner| vertices[corner as usize].y + UNITS / 2);
            for row in (a.min(b).min(c) - 1) / UNITS..a.max(b).max(c) / UNITS {
                rows[row as usize].push(id);
            }
            budget.spend(1).await;
        }
        let outlines = rings.into_iter().map(|ring| ring.into_iter().map(in_cells).collect());
        Ok(Self { vertices, faces, outlines: outlines.collect(), rows })
    }

    pub fn face(&self, face: FaceId) -> &Face {
        &self.faces[face as usize]
    }

    pub fn vertex(&self, vertex: u32) -> Exact {
        self.vertices[vertex as usize]
    }

    /// An edge's right and left end, as seen when leaving the face across it.
    pub fn edge(&self, face: FaceId, edge: usize) -> [Exact; 2] {
        self.face(face).ends(edge).map(|end| self.vertex(end))
    }

    /// The faces that a cell's centre lies in: two if it is on an edge.
    pub fn faces_at(&self, centre: Exact) -> impl Iterator<Item = FaceId> {
        self.rows[(centre.y / UNITS) as usize].iter().copied().filter(move |&face| {
            (0..3).map(|edge| self.edge(face, edge)).all(|[a, b]| side(a, b, centre) >= 0)
        })
    }

    pub async fn triangles(&self, budget: &Budget) -> Vec<[DVec2; 3]> {
        let mut triangles = Vec::with_capacity(self.faces.len());
        for face in &self.faces {
            triangles.push(face.corners.map(|corner| in_cells(self.vertex(corner))));
            budget.spend(1).await;
        }
        triangles
    }

    /// The size without the outlines, which are only drawn.
    pub fn bytes(&self) -> usize {
        let rows: usize = self.rows.iter().map(|row| size_of_val(&row[..])).sum();
        size_of_val(&self.vertices[..]) + size_of_val(&self.faces[..]) + rows
    }
}

/// Returns each vertex once, and the rings' edges as pairs of indices.
async fn indexed(rings: &[Vec<Exact>], budget: &Budget) -> (Vec<Exact>, Vec<[usize; 2]>) {
    let mut known = HashMap::with_capacity(rings.iter().map(Vec::len).sum());
    let (mut vertices, mut borders) = (Vec::new(), Vec::new());
    for points in rings {
        let mut ring = Vec::with_capacity(points.len());
        for &point in points {
            ring.push(*known.entry(point).or_insert_with(|| {
                vertices.push(point);
                vertices.len() - 1
            }));
            budget.spend(1).await;
        }
        borders.extend((0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]));
    }
    (vertices, borders)
}

/// The faces of the constrained Delaunay triangulation that lie left of the borders.
async fn triangulate(
    vertices: &[Exact],
    borders: &[[usize; 2]],
    budget: &Budget,
) -> Result<Vec<Face>, NavigationError> {
    let points = vertices.iter().map(|point| Point2::new(point.x as f64, point.y as f64)).collect();
    let mut do_cross = false;
    // This one call into the library cannot pause.

    let whole = ConstrainedDelaunayTriangulation::<Point2<f64>>::try_bulk_load_cdt(
        points,
        borders.to_vec(),
        |_| do_cross = true,
    );
    let whole = whole.ok().filter(|_| !do_cross).ok_or(NavigationError::CannotTriangulate)?;
    budget.spend(vertices.len()).await;
    let handles: Vec<_> = whole.fixed_vertices().collect();
    let mut pending = Vec::with_capacity(borders.len());
    for &[from, to] in borders {
        pending.extend(whole.get_edge_from_neighbors(handles[from], handles[to]));
        budget.spend(1).await;
    }
    let (mut ids, mut free) = (vec![Face::WALL; whole.num_all_faces()], Vec::new());
    while let Some(edge) = pending.pop() {
        if let Some(face) = edge.face().as_inner()
            && ids[face.fix().index()] == Face::WALL
        {
            ids[face.fix().index()] = free.len() as FaceId;
            let edges = face.adjacent_edges();
            free.push(edges);
            let open = edges.into_iter().filter(|edge| !edge.is_constraint_edge());
            pending.extend(open.map(|edge| edge.rev()));
        }
        budget.spend(1).await;
    }
    let mut faces = Vec::with_capacity(free.len());
    for edges in free {
        faces.push(Face {
            corners: edges.map(|edge| edge.from().fix().index() as u32),
            beyond: edges.map(|edge| ids[edge.rev().face().fix().index()]),
        });
        budget.spend(1).await;
    }
    Ok(faces)
}
