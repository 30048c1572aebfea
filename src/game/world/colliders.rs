//! Builds the rapier colliders of the world that the focused agent is in, and moves its doors.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_rapier3d::prelude::*;

use super::{
    agent::{Agent, Focus},
    space::{self, CELL, HOVER},
};
use crate::{
    game::frame::FrameSet,
    grid::{Mover, Tiling},
    level::Level,
    sim,
};

pub(super) const WALLS: Group = Group::GROUP_1;
/// Goals, terrain and portals, which a ray notes and passes.
pub(super) const FEATURES: Group = Group::GROUP_2;
const FLOOR: Group = Group::GROUP_3;
/// Doors and rotors.
pub(super) const DOORS: Group = Group::GROUP_4;
const WALL_HEIGHT: f32 = 2.0;
/// Colliders are far thinner than the drawn walls, since a diagonal ray passes within 6 cm of a
/// wall's end.
const WALL_THICKNESS: f32 = 0.01;
const FEATURE_RADIUS: f32 = 0.4;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ColliderState>()
        .add_systems(Update, (rebuild, move_doors).chain().in_set(FrameSet::Build))
        .add_systems(PostUpdate, mark_visible.after(PhysicsSet::StepSimulation));
}

#[derive(Resource, Default)]
pub(super) struct ColliderState {
    /// The agent whose world the colliders model. Each agent has its own world and clock.
    pub owner: Option<Entity>,
    level: Option<Arc<Level>>,
    /// The move for which the doors' colliders are placed.
    time: usize,
    /// Rays miss a new or moved collider until rapier has taken a step.
    is_visible_to_rays: bool,
}

impl ColliderState {
    /// Whether rays would now meet what stands in this world.
    pub fn mirrors(&self, world: &sim::World) -> bool {
        self.is_visible_to_rays
            && self.level.as_ref().is_some_and(|level| Arc::ptr_eq(level, world.level()))
            && self.has_doors_of(world)
    }

    fn has_doors_of(&self, world: &sim::World) -> bool {
        let mut timers = world.level().movers.timers(world.level().grid.tiling());
        timers.all(|(_, timer)| timer.is_shut(self.time) == timer.is_shut(world.time()))
    }
}

#[derive(Component)]
struct LevelCollider;

#[derive(Component)]
struct MoverCollider(Mover);

impl MoverCollider {
    fn collider(&self, tiling: Tiling) -> Collider {
        Collider::compound(match &self.0 {
            Mover::Door(_) => vec![panel(tiling, Transform::IDENTITY)],
            Mover::Rotor(rotor) => {
                rotor.shut(tiling).map(|side| panel(tiling, space::side(side))).collect()
            }
        })
    }

    fn place(&self, tiling: Tiling, moves: usize) -> Transform {
        match &self.0 {
            Mover::Door(door) => {
                let sunk = if door.timer().is_shut(moves) { 0.0 } else { WALL_HEIGHT };
                Transform::from_xyz(0.0, -sunk, 0.0) * space::wall(tiling, door.cell, door.side)
            }
            Mover::Rotor(rotor) => Transform::from_translation(space::centre(tiling, rotor.cell))
                .with_rotation(space::rotor_rotation(tiling, rotor, moves)),
        }
    }
}

fn rebuild(
    mut commands: Commands,
    mut built: ResMut<ColliderState>,
    agents: Query<(Entity, &Agent, Has<Focus>)>,
    old: Query<Entity, With<LevelCollider>>,
) {
    let Some((owner, agent, _)) = agents.iter().max_by_key(|&(.., has_focus)| has_focus) else {
        return;
    };
    let (level, time) = (agent.run().level(), agent.run().world().time());
    let is_same = |built: &Arc<Level>| {
        Arc::ptr_eq(built, level)
            || (&built.grid, &built.goals, &built.movers)
                == (&level.grid, &level.goals, &level.movers)
    };
    let is_built = built.level.as_ref().is_some_and(is_same);
    (built.owner, built.level) = (Some(owner), Some(Arc::clone(level)));
    if is_built {
        return;
    }
    (built.is_visible_to_rays, built.time) = (false, time);
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let member = |group: Group| (LevelCollider, CollisionGroups::new(group, Group::ALL));
    // Each kind is one compound, since a collider for each wall would slow a large level's frames.
    for (group, parts) in
        [(WALLS, walls(level)), (FEATURES, features(level)), (FLOOR, floor(level))]
    {
        if !parts.is_empty() {
            commands
                .spawn((member(group), Transform::IDENTITY, Collider::compound(parts)))
                .insert_if(Sensor, || group == FEATURES);
        }
    }
    let tiling = level.grid.tiling();
    let rotors = level.movers.rotors.iter().filter(|rotor| rotor.shut(tiling).next().is_some());
    let doors = level.movers.doors.iter().copied().map(Mover::Door);
    for mover in doors.chain(rotors.cloned().map(Mover::Rotor)).map(MoverCollider) {
        commands.spawn((member(DOORS), mover.place(tiling, time), mover.collider(tiling), mover));
    }
}

fn move_doors(
    mut built: ResMut<ColliderState>,
    agents: Query<&Agent>,
    mut movers: Query<(&MoverCollider, &mut Transform)>,
) {
    let Some(agent) = built.owner.and_then(|owner| agents.get(owner).ok()) else { return };
    let world = agent.run().world();
    if !built.has_doors_of(world) {
        (built.is_visible_to_rays, built.time) = (false, world.time());
        for (mover, mut transform) in &mut movers {
            transform.set_if_neq(mover.place(world.level().grid.tiling(), world.time()));
        }
    }
}

fn mark_visible(mut built: ResMut<ColliderState>) {
    built.is_visible_to_rays = built.level.is_some();
}

type ColliderPart = (Vec3, Quat, Collider);

fn panel(tiling: Tiling, foot: Transform) -> ColliderPart {
    let half = Vec3::new(tiling.side_length() * CELL, WALL_HEIGHT, WALL_THICKNESS) / 2.0;
    (foot.translation.with_y(half.y), foot.rotation, Collider::cuboid(half.x, half.y, half.z))
}

/// Thin walls, and the faces of blocks.
fn walls(level: &Level) -> Vec<ColliderPart> {
    let (grid, tiling) = (&level.grid, level.grid.tiling());
    let mut parts = Vec::new();
    for cell in grid.cells().filter(|&cell| grid.is_open(cell)) {
        for (side, across) in tiling.neighbours(cell) {
            if !grid.can_step(cell, side) && (side.is_canonical() || !grid.is_open(across)) {
                parts.push(panel(tiling, space::wall(tiling, cell, side)));
            }
        }
    }
    parts
}

fn features(level: &Level) -> Vec<ColliderPart> {
    let (grid, ball) = (&level.grid, Collider::ball(FEATURE_RADIUS));
    let part =
        |cell| (space::centre(grid.tiling(), cell).with_y(HOVER), Quat::IDENTITY, ball.clone());
    let terrain = grid.cells().filter(|&cell| grid.terrain(cell).is_some());
    let mouths = grid.portals.iter().flat_map(|portal| portal.ways()).map(|(entry, _)| entry);
    level.goals.cells().chain(terrain).chain(mouths).map(part).collect()
}

fn floor(level: &Level) -> Vec<ColliderPart> {
    let half = space::on_floor(level.grid.extent()).with_y(0.2) / 2.0;
    vec![(half.with_y(-half.y), Quat::IDENTITY, Collider::cuboid(half.x, half.y, half.z))]
}
