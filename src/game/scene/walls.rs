//! The walls' meshes, merged into chunks. Only chunks that changed are built again.

use std::{collections::HashMap, sync::Arc};

use bevy::{
    asset::RenderAssetUsages,
    camera::primitives::Aabb,
    mesh::{Indices, MeshVertexAttribute, PrimitiveTopology, VertexFormat},
    prelude::*,
};

use super::surface::{Part, Surfaces};
use crate::{
    game::{
        FrameSet,
        space::{self, CELL},
        stage::Stage,
    },
    grid::{Cell, Direction, Grid},
    level::Level,
};

/// Cells a side.
const CHUNK: i32 = 32;

/// The cell and the channel of the veil that a vertex rises with.
pub(super) const OWNER: MeshVertexAttribute =
    MeshVertexAttribute::new("Owner", 0x7061_7468, VertexFormat::Float32x3);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, rebuild.in_set(FrameSet::Show).run_if(resource_changed::<Stage>));
}

#[derive(Default)]
struct Chunks {
    level: Option<Arc<Level>>,
    /// By the chunk's top left cell.
    entities: HashMap<Cell, Entity>,
}

fn rebuild(
    mut commands: Commands,
    mut chunks: Local<Chunks>,
    stage: Res<Stage>,
    surfaces: Res<Surfaces>,
    mut meshes: ResMut<Assets<Mesh>>,
) {
    let grid = &stage.level.grid;
    let old = chunks.level.replace(Arc::clone(&stage.level));
    let old =
        old.filter(|old| (old.grid.width(), old.grid.height()) == (grid.width(), grid.height()));
    if old.is_none() {
        chunks.entities.drain().for_each(|(_, entity)| commands.entity(entity).despawn());
    }
    let starts = |length: i32| (0..=length).step_by(CHUNK as usize);
    for corner in
        starts(grid.height()).flat_map(|y| starts(grid.width()).map(move |x| Cell::new(x, y)))
    {
        // A block's faces depend on cells up to two away.
        let is_unchanged = |old: &Arc<Level>| {
            cells_of(corner, 2).all(|cell| contents(&old.grid, cell) == contents(grid, cell))
        };
        if old.as_ref().is_some_and(is_unchanged) {
            continue;
        }
        if let Some(entity) = chunks.entities.remove(&corner) {
            commands.entity(entity).despawn();
        }
        let boxes = build(grid, corner);
        if !boxes.indices.is_empty() {
            // The shader sets the height, so the mesh's own bounds would be too low.
            let low = space::centre(corner) - CELL;
            let bounds = Aabb::from_min_max(low, (low + CELL * (CHUNK + 1) as f32).with_y(3.0));
            let mesh = Mesh3d(meshes.add(boxes.into_mesh()));
            let chunk = (
                mesh,
                surfaces.material(Part::Walls),
                bounds,
                bevy::camera::visibility::NoAutoAabb,
            );
            chunks.entities.insert(corner, commands.spawn(chunk).id());
        }
    }
}

fn cells_of(corner: Cell, margin: i32) -> impl Iterator<Item = Cell> {
    let span = move |start: i32| start - margin..start + CHUNK + margin;
    span(corner.y).flat_map(move |y| span(corner.x).map(move |x| Cell::new(x, y)))
}

/// What a cell owns, in the order of the veil's channels 1 to 3.
fn contents(grid: &Grid, cell: Cell) -> [bool; 3] {
    let wall = |side: Direction| grid.has_standing_wall(cell, side);
    [wall(Direction::North), wall(Direction::West), grid.is_solid(cell)]
}

fn build(grid: &Grid, corner: Cell) -> Boxes {
    // Blocks with no open cell around them always stand equally high, and need no faces between.
    let is_buried = |cell: Cell| {
        let around = |side: Direction| {
            [cell.neighbour(side), cell.neighbour(side).neighbour(side.turned(1))]
        };
        grid.is_solid(cell)
            && !Direction::SQUARE.into_iter().flat_map(around).any(|c| grid.is_open(c))
    };
    let mut boxes = Boxes::default();
    for cell in cells_of(corner, 0) {
        let owner = |channel: f32| Vec3::new(cell.x as f32, cell.y as f32, channel);
        let [north, west, block] = contents(grid, cell);
        for (is_there, side, channel) in
            [(north, Direction::North, 1.0), (west, Direction::West, 2.0)]
        {
            if is_there {
                let (centre, half_size) = space::wall_footprint(cell, side);
                boxes.add(centre, half_size.with_y(1.0), owner(channel), |_| true);
            }
        }
        if block {
            let has_face = |side: Direction| !is_buried(cell) || !is_buried(cell.neighbour(side));
            boxes.add(
                space::centre(cell),
                Vec3::splat(CELL / 2.0).with_y(1.0),
                owner(3.0),
                has_face,
            );
        }
    }
    boxes
}

/// A mesh of boxes that stand on the floor.
#[derive(Default)]
pub(super) struct Boxes {
    positions: Vec<Vec3>,
    normals: Vec<Vec3>,
    owners: Vec<Vec3>,
    indices: Vec<u32>,
}

impl Boxes {
    /// `size` holds half the width, the whole height and half the depth.
    pub fn add(
        &mut self,
        base: Vec3,
        size: Vec3,
        owner: Vec3,
        has_face: impl Fn(Direction) -> bool,
    ) {
        let mut quad = |normal: Vec3, corners: [Vec3; 4]| {
            let first = self.positions.len() as u32;
            self.positions.extend(corners.map(|corner| base + corner * size));
            self.normals.extend([normal; 4]);
            self.owners.extend([owner; 4]);
            self.indices.extend([0, 1, 2, 0, 2, 3].map(|index| first + index));
        };
        let top = [(-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (1.0, -1.0)];
        quad(Vec3::Y, top.map(|(x, z)| Vec3::new(x, 1.0, z)));
        for side in Direction::SQUARE.into_iter().filter(|&side| has_face(side)) {
            let (out, along) = (space::unit(side), space::unit(side.turned(1)));
            quad(out, [out + along, out - along, out - along + Vec3::Y, out + along + Vec3::Y]);
        }
    }

    pub fn into_mesh(self) -> Mesh {
        Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
            .with_inserted_attribute(Mesh::ATTRIBUTE_NORMAL, self.normals)
            .with_inserted_attribute(OWNER, self.owners)
            .with_inserted_indices(Indices::U32(self.indices))
    }
}
