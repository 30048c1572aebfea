//! The walls' meshes, merged into chunks. Only chunks that changed are built again.

use std::{cmp::Reverse, collections::HashMap, sync::Arc};

use bevy::{camera::primitives::Aabb, prelude::*};

use super::{
    fog_of_war::{self, BLOCK},
    prisms::{Prisms, rectangle},
    surface::{SurfaceKind, Surfaces},
};
use crate::{
    game::{
        frame::FrameSet,
        services::environment::Environment,
        view::shown::ShownWalls,
        world::space::{self, CELL, WALL_THICKNESS},
    },
    grid::{Cell, Direction, Grid, Point, Tiling},
    level::Level,
};

/// The side of a chunk, in cells.
const CHUNK: i32 = 32;
/// Enough for a whole level of 128 cells a side. A larger one appears over several frames, since
/// building and uploading all its meshes at once would freeze the window.
const CHUNKS_A_FRAME: usize = 25;

pub(super) fn plugin(app: &mut App) {
    let systems = (find_outdated.run_if(resource_changed::<ShownWalls>), rebuild).chain();
    app.init_resource::<Chunks>().add_systems(Update, systems.in_set(FrameSet::Show));
}

#[derive(Resource, Default)]
struct Chunks {
    level: Option<Arc<Level>>,
    /// Each chunk's entity, by its top left cell.
    entities: HashMap<Cell, Entity>,
    /// The chunks that do not show `level` yet. The one nearest to the start is last.
    outdated: Vec<Cell>,
}

fn find_outdated(mut commands: Commands, mut chunks: ResMut<Chunks>, walls: Res<ShownWalls>) {
    let grid = &walls.0.grid;
    let old = chunks.level.replace(Arc::clone(&walls.0));
    let old = old
        .filter(|old| (old.grid.tiling(), old.grid.corners()) == (grid.tiling(), grid.corners()));
    if old.is_none() {
        chunks.entities.drain().for_each(|(_, entity)| commands.entity(entity).despawn());
    }
    let left_over = std::mem::take(&mut chunks.outdated);
    let starts = |length: i32| (-1..=length).step_by(CHUNK as usize);
    for corner in
        starts(grid.height()).flat_map(|y| starts(grid.width()).map(move |x| Cell::new(x, y)))
    {
        // A block's faces depend on cells up to two away.
        let is_unchanged = |old: &Arc<Level>| {
            cells_of(corner, 2).all(|cell| contents(&old.grid, cell) == contents(grid, cell))
        };
        if left_over.contains(&corner) || !old.as_ref().is_some_and(is_unchanged) {
            chunks.outdated.push(corner);
        }
    }
    let start = walls.0.start;
    let distance = |corner: &Cell| {
        (corner.x + CHUNK / 2 - start.x).abs().max((corner.y + CHUNK / 2 - start.y).abs())
    };
    chunks.outdated.sort_by_key(|corner| Reverse(distance(corner)));
}

fn rebuild(
    mut commands: Commands,
    mut chunks: ResMut<Chunks>,
    (walls, surfaces, environment): (Res<ShownWalls>, Res<Surfaces>, Res<Environment>),
    mut meshes: ResMut<Assets<Mesh>>,
) {
    let grid = &walls.0.grid;
    let most = if environment.takes_screenshot { usize::MAX } else { CHUNKS_A_FRAME };
    let for_later = chunks.outdated.len().saturating_sub(most);
    for corner in chunks.outdated.split_off(for_later) {
        if let Some(entity) = chunks.entities.remove(&corner) {
            commands.entity(entity).despawn();
        }
        let prisms = build(grid, corner);
        if !prisms.is_empty() {
            // The shader sets the height, so the mesh's own bounds would be too low.
            let [low, high] = [-2, CHUNK + 2]
                .map(|far| space::centre(grid.tiling(), Cell::new(corner.x + far, corner.y + far)));
            let bounds = Aabb::from_min_max(low, high.with_y(3.0));
            let mesh = Mesh3d(meshes.add(prisms.into_mesh()));
            let chunk = (
                mesh,
                surfaces.material(SurfaceKind::Walls),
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

/// The standing walls that this cell owns: those on its canonical sides.
fn walls_of(grid: &Grid, cell: Cell) -> impl Iterator<Item = Direction> {
    let sides = grid.tiling().sides(cell).iter().copied();
    sides.filter(move |&side| side.is_canonical() && grid.has_standing_wall(cell, side))
}

fn contents(grid: &Grid, cell: Cell) -> (u8, bool) {
    (walls_of(grid, cell).map(Direction::bit).sum(), grid.is_solid(cell))
}

/// The outline of a wall that runs along x. Its ends are posts that fit any wall that meets it.
fn wall_outline(tiling: Tiling) -> Vec<Vec3> {
    let (end, half) = (tiling.side_length() * CELL / 2.0, WALL_THICKNESS / 2.0);
    if tiling == Tiling::Square {
        let corner = Vec2::new(end + half, half);
        return rectangle(-corner, corner).to_vec();
    }
    let tip = half / Point::SIN_60;
    let right = [(end + tip / 2.0, -half), (end + tip, 0.0), (end + tip / 2.0, half)]
        .map(|(x, z)| Vec3::new(x, 0.0, z));
    [right, right.map(|corner| -corner)].concat()
}

fn build(grid: &Grid, corner: Cell) -> Prisms {
    // Blocks with no open cell around them always stand equally high, and need no faces between.
    let is_buried = |cell: Cell| grid.is_solid(cell) && !cell.around().any(|c| grid.is_open(c));
    let (tiling, wall) = (grid.tiling(), wall_outline(grid.tiling()));
    let (mut prisms, mut outline) = (Prisms::default(), Vec::new());
    for cell in cells_of(corner, 0) {
        let owner = |channel: usize| Vec3::new(cell.x as f32, cell.y as f32, channel as f32);
        for side in walls_of(grid, cell) {
            let place = space::wall(tiling, cell, side);
            outline.clear();
            outline.extend(wall.iter().map(|&corner| (place * corner).with_y(0.0)));
            prisms.add(&outline, 1.0, owner(fog_of_war::channel(side)), |_| true);
        }
        if grid.is_solid(cell) {
            outline.clear();
            outline.extend(tiling.corners(cell).map(space::on_floor));
            prisms.add(&outline, 1.0, owner(BLOCK), |side| {
                !is_buried(cell) || !is_buried(grid.neighbour(cell, tiling.sides(cell)[side]))
            });
        }
    }
    prisms
}
