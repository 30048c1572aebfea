//! Path Discovery for any entity in another game's rapier scene.

use bevy::{ecs::system::SystemParam, prelude::*};
use bevy_rapier3d::prelude::{
    CollisionGroups, DefaultRapierContext, QueryFilter, RapierConfiguration, RapierContext,
    ReadRapierContext,
};

use super::{Explorer, Side, Step, Surroundings};

/// The seconds and frames to wait before the first ray. Rays see colliders only after rapier has
/// taken a step, and that may be on any schedule.
const WARM_UP: f32 = 0.1;
const WARM_UP_FRAMES: u8 = 2;
/// The limit that keeps even an infinite speed from holding up a frame.
const MOST_STEPS_A_FRAME: usize = 1000;

/// Moves every entity that has a [`PathDiscovery`], in `Update`. Add `RapierPhysicsPlugin` yourself.
#[derive(Clone, Copy, Debug, Default)]
pub struct PathDiscoveryPlugin;

impl Plugin for PathDiscoveryPlugin {
    fn build(&self, app: &mut App) {
        app.add_systems(Update, explore);
    }
}

/// Makes its entity explore the colliders around it, until it finds a [`Goal`] or has seen everything.
///
/// The ground is taken as square cells, with north toward -z. The entity's first position is the
/// centre of its explorer's cell, and its height is that of the rays. A way is open if the ray from
/// centre to centre hits nothing, so leave room in a cell for the body. Rays pass through sensors,
/// goals and explorers, and through their children.
///
/// The plugin sets the entity's `Transform`, with its front at -z, so a rigid body must be kinematic.
/// It waits while rapier's pipeline is paused.
#[derive(Component, Debug)]
#[require(Transform)]
pub struct PathDiscovery {
    explorer: Explorer,
    cell_size: f32,
    speed: f32,
    groups: Option<CollisionGroups>,
    /// The first cell, and its centre in the world.
    anchor: Option<((i32, i32), Vec3)>,
    /// The frames and seconds of the warm-up that have passed.
    waited: (u8, f32),
    /// The share of the last step that the entity has yet to travel, from 1 down to 0.
    still_to_go: f32,
    last_step: Step,
}

/// Marks what the explorers are looking for. They learn of it when a ray enters the cell under it.
#[derive(Component, Clone, Copy, Debug, Default)]
#[require(Transform)]
pub struct Goal;

/// Triggered on an explorer when it stops.
#[derive(EntityEvent, Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ExplorationEnded {
    /// The explorer.
    pub entity: Entity,
    /// The goal that it stands on, or `None` if it can reach none.
    pub goal: Option<Entity>,
}

impl PathDiscovery {
    /// Wraps an explorer. `cell_size` is the side of a cell in world units.
    ///
    /// # Panics
    ///
    /// If `cell_size` is not a finite number above 0.
    #[must_use]
    pub fn new(explorer: Explorer, cell_size: f32) -> Self {
        assert!(
            cell_size > 0.0 && cell_size.is_finite(),
            "a cell's size must be above 0, not {cell_size}"
        );
        Self {
            explorer,
            cell_size,
            speed: 4.0,
            groups: None,
            anchor: None,
            waited: (0, 0.0),
            still_to_go: 0.0,
            last_step: Step::Turned,
        }
    }

    /// Sets the speed in cells a second. The default is 4. It never changes the way that is taken.
    #[must_use]
    pub fn with_speed(mut self, speed: f32) -> Self {
        self.set_speed(speed);
        self
    }

    /// Changes the speed, in cells a second. A speed of 0 pauses the entity.
    pub fn set_speed(&mut self, speed: f32) {
        self.speed = speed.max(0.0);
    }

    /// Makes only the colliders that interact with these groups count as walls.
    #[must_use]
    pub fn with_groups(mut self, groups: CollisionGroups) -> Self {
        self.groups = Some(groups);
        self
    }

    /// Goes on after an [`ExplorationEnded`], with what it knows. Remove or move the goal first.
    pub fn resume(&mut self) {
        if self.has_ended() {
            self.last_step = Step::Turned;
        }
    }

    /// The explorer, with all that it knows. While the entity travels between two cells, the
    /// explorer is already in the second.
    #[must_use]
    pub fn explorer(&self) -> &Explorer {
        &self.explorer
    }

    fn has_ended(&self) -> bool {
        matches!(self.last_step, Step::Reached | Step::Exhausted)
    }
}

#[derive(SystemParam)]
struct Scene<'w, 's> {
    goals: Query<'w, 's, (Entity, &'static GlobalTransform), With<Goal>>,
    ignored: Query<'w, 's, (), Or<(With<Goal>, With<PathDiscovery>)>>,
    exists: Query<'w, 's, ()>,
    parents: Query<'w, 's, &'static ChildOf>,
    places: Query<'w, 's, &'static GlobalTransform>,
}

/// The scene as one explorer's cells.
struct Cells<'a> {
    physics: &'a RapierContext<'a>,
    scene: &'a Scene<'a, 'a>,
    anchor: ((i32, i32), Vec3),
    size: f32,
    groups: Option<CollisionGroups>,
}

fn unit_vector(side: Side) -> Vec3 {
    let (x, z) = side.of((0, 0));
    Vec3::new(x as f32, 0.0, z as f32)
}

impl Cells<'_> {
    fn centre(&self, (x, y): (i32, i32)) -> Vec3 {
        let ((first_x, first_y), centre) = self.anchor;
        centre
            + IVec3::new(x.wrapping_sub(first_x), 0, y.wrapping_sub(first_y)).as_vec3() * self.size
    }

    fn goal_in(&self, cell: (i32, i32)) -> Option<Entity> {
        let is_here = |place: &GlobalTransform| {
            ((place.translation() - self.centre(cell)).xz() / self.size + 0.5).floor() == Vec2::ZERO
        };
        self.scene.goals.iter().find(|(_, place)| is_here(place)).map(|(goal, _)| goal)
    }
}

impl Surroundings for Cells<'_> {
    fn is_open(&self, cell: (i32, i32), side: Side) -> bool {
        let is_wall = |collider: Entity| {
            let mut owners = self.scene.parents.iter_ancestors(collider).chain([collider]);
            // Rapier keeps the collider of a despawned entity until its next step.
            self.scene.exists.contains(collider)
                && !owners.any(|owner| self.scene.ignored.contains(owner))
        };
        let filter = QueryFilter { groups: self.groups, ..QueryFilter::new().exclude_sensors() };
        let filter = filter.predicate(&is_wall);
        self.physics
            .cast_ray(self.centre(cell), unit_vector(side), self.size, true, filter)
            .is_none()
    }

    fn is_goal(&self, cell: (i32, i32)) -> bool {
        self.goal_in(cell).is_some()
    }
}

fn explore(
    mut commands: Commands,
    (time, physics, scene): (Res<Time>, ReadRapierContext, Scene),
    configuration: Single<&RapierConfiguration, With<DefaultRapierContext>>,
    mut agents: Query<(Entity, &mut PathDiscovery, &mut Transform, &GlobalTransform)>,
) -> Result {
    let (physics, seconds) = (physics.single()?, time.delta_secs());
    for (entity, mut agent, mut body, in_world) in &mut agents {
        if !configuration.physics_pipeline_active || agent.has_ended() || seconds == 0.0 {
            continue;
        }
        let (frames, waited) = agent.waited;
        if frames < WARM_UP_FRAMES || waited < WARM_UP {
            agent.waited = (frames.saturating_add(1), waited + seconds);
            continue;
        }
        let here = (agent.explorer.cell(), in_world.translation());
        let anchor = *agent.anchor.get_or_insert(here);
        let cells = Cells {
            physics: &physics,
            scene: &scene,
            anchor,
            size: agent.cell_size,
            groups: agent.groups,
        };
        agent.still_to_go -= (agent.speed * seconds).min(MOST_STEPS_A_FRAME as f32);
        while agent.still_to_go < 0.0 && !agent.has_ended() {
            agent.last_step = agent.explorer.step(&cells);
            agent.still_to_go += 1.0;
        }
        if agent.has_ended() {
            agent.still_to_go = 0.0;
            commands
                .trigger(ExplorationEnded { entity, goal: cells.goal_in(agent.explorer.cell()) });
        }
        let ahead = unit_vector(agent.explorer.facing());
        let behind = if agent.last_step == Step::Moved { agent.still_to_go } else { 0.0 };
        let mut pose = Transform::from_translation(
            cells.centre(agent.explorer.cell()) - ahead * behind * cells.size,
        )
        .looking_to(ahead, Vec3::Y);
        if let Ok(parent) =
            scene.parents.get(entity).and_then(|child| scene.places.get(child.parent()))
        {
            pose = GlobalTransform::from(pose).reparented_to(parent);
        }
        body.translation = pose.translation;
        body.rotation.smooth_nudge(&pose.rotation, 5.0 * agent.speed.min(1e6), seconds);
    }
    Ok(())
}
