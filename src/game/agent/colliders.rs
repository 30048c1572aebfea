//! Builds the rapier colliders of the level that the agents are in.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_rapier3d::prelude::*;

use super::Agent;
use crate::{
    game::{
        FrameSet,
        space::{self, CELL, HOVER},
    },
    grid::Direction,
    level::Level,
};

pub(super) const WALLS: Group = Group::GROUP_1;
/// Goals, terrain and portals, which a ray notes and passes.
pub(super) const SIGHTS: Group = Group::GROUP_2;
const FLOOR: Group = Group::GROUP_3;
const WALL_HEIGHT: f32 = 2.0;
const SIGHT_RADIUS: f32 = 0.4;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Built>()
        .add_systems(Update, rebuild.in_set(FrameSet::Build))
        .add_systems(PostUpdate, mark_visible.after(PhysicsSet::StepSimulation));
}

#[derive(Resource, Default)]
pub(super) struct Built {
    level: Option<Arc<Level>>,
    /// Rays pass through a new collider until rapier has taken a step.
    pub is_visible_to_rays: bool,
}

#[derive(Component)]
struct LevelCollider;

fn rebuild(
    mut commands: Commands,
    mut built: ResMut<Built>,
    agents: Query<&Agent>,
    old: Query<Entity, With<LevelCollider>>,
) {
    let Some(level) = agents.iter().next().map(|agent| agent.run().level()) else { return };
    let is_same = |built: &Arc<Level>| {
        Arc::ptr_eq(built, level) || built.grid == level.grid && built.goals == level.goals
    };
    let is_built = built.level.as_ref().is_some_and(is_same);
    built.level = Some(Arc::clone(level));
    if is_built {
        return;
    }
    built.is_visible_to_rays = false;
    for entity in &old {
        commands.entity(entity).despawn();
    }
    // One compound for each kind: as colliders of their own, a large level's walls slow every frame.
    for (group, parts) in [(WALLS, walls(level)), (SIGHTS, sights(level)), (FLOOR, floor(level))] {
        if !parts.is_empty() {
            let groups = CollisionGroups::new(group, Group::ALL);
            commands
                .spawn((LevelCollider, Transform::IDENTITY, Collider::compound(parts), groups))
                .insert_if(Sensor, || group == SIGHTS);
        }
    }
}

fn mark_visible(mut built: ResMut<Built>) {
    built.is_visible_to_rays = built.level.is_some();
}

type Part = (Vec3, Quat, Collider);

fn walls(level: &Level) -> Vec<Part> {
    let upright = |(centre, half): (Vec3, Vec3)| -> Part {
        let half_height = WALL_HEIGHT / 2.0;
        (centre.with_y(half_height), Quat::IDENTITY, Collider::cuboid(half.x, half_height, half.z))
    };
    let grid = &level.grid;
    let borders_open_ground = |cell: crate::grid::Cell| {
        Direction::SQUARE.into_iter().any(|side| grid.is_open(cell.neighbour(side)))
    };
    let blocks = (grid.cells().filter(|&cell| grid.is_solid(cell) && borders_open_ground(cell)))
        .map(|cell| (space::centre(cell), Vec3::splat(CELL / 2.0)));
    let thin = grid.standing_walls().map(|(cell, side)| space::wall_footprint(cell, side));
    blocks.chain(thin).map(upright).collect()
}

fn sights(level: &Level) -> Vec<Part> {
    let ball = Collider::ball(SIGHT_RADIUS);
    let part = |cell| (space::centre(cell).with_y(HOVER), Quat::IDENTITY, ball.clone());
    let grid = &level.grid;
    let terrain = grid.cells().filter(|&cell| grid.terrain(cell).is_some());
    let mouths = grid.portals.iter().flat_map(|portal| portal.ways()).map(|(entry, _)| entry);
    level.goals.cells().chain(terrain).chain(mouths).map(part).collect()
}

fn floor(level: &Level) -> Vec<Part> {
    let half = Vec3::new(level.grid.width() as f32, 0.1, level.grid.height() as f32) * CELL / 2.0;
    vec![(half.with_y(-half.y), Quat::IDENTITY, Collider::cuboid(half.x, half.y, half.z))]
}
