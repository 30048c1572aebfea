//! Draws the focused agent's rays, from where it cast them to what they hit.

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    explore::Reading,
    game::{
        frame::FrameSet,
        view::{camera::pose::CameraPose, shown::visible_if},
        widgets::theme,
        world::{
            agent::{Agent, Focus},
            rays::PhysicsRay,
            space::{CELL, WALL_THICKNESS},
        },
    },
    grid::Grid,
    sim::Walker,
};

/// The most rays that an agent can cast: four along strips of triangles, and eight diagonal ones
/// beside each of two of those.
const MOST_RAYS: usize = 20;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, aim.in_set(FrameSet::Show));
}

#[derive(Component)]
struct Beam {
    /// The index into the agent's rays.
    ray: usize,
    /// Whether this part is the spot where the ray hits a wall, rather than the ray itself.
    is_hit: bool,
    radius: f32,
}

fn spawn(mut commands: Commands, shapes: Res<Shapes>, mut props: ResMut<Assets<PropMaterial>>) {
    let parts = [
        (&shapes.rod, PropMaterial::solid(theme::RAY, 0.9), false, 0.035),
        (&shapes.rod, PropMaterial::glow(theme::RAY, 0.45, 2.5), false, 0.17),
        (&shapes.ball, PropMaterial::solid(theme::HIT, 1.0), true, 0.14),
        (&shapes.ball, PropMaterial::glow(theme::HIT, 0.9, 3.0), true, 0.42),
    ];
    for (shape, prop, is_hit, radius) in parts {
        let material = props.add(prop);
        for ray in 0..MOST_RAYS {
            let beam = Beam { ray, is_hit, radius };
            commands.spawn((beam, piece(shape, &material, [0.0; 3], [0.0; 3], Quat::IDENTITY)));
        }
    }
}

fn aim(
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    pose: Res<CameraPose>,
    mut beams: Query<(&Beam, &mut Transform, &mut Visibility), Without<Agent>>,
) {
    for (beam, mut transform, mut visibility) in &mut beams {
        let place = agent.as_deref().and_then(|(agent, body)| place(beam, agent, body, &pose));
        visibility.set_if_neq(visible_if(place.is_some()));
        if let Some(place) = place {
            *transform = place;
        }
    }
}

/// A ray as it is drawn, and its length.
fn trace(grid: &Grid, walker: &Walker, reading: Reading) -> (Ray3d, f32) {
    let from = walker.sensed_from();
    let sides = reading.line.headings().map(|heading| walker.frame().direction(heading));
    let path = PhysicsRay::new(grid.tiling(), from, sides.clone(), reading.line.aside.is_some());
    let open = usize::from(reading.open);
    let last_cell = sides.clone().take(open).fold(from, |cell, side| grid.neighbour(cell, side));
    let length = match sides.clone().nth(open) {
        Some(side) if grid.is_solid(grid.neighbour(last_cell, side)) => path.crossings[open],
        Some(_) => path.crossings[open] - WALL_THICKNESS / 2.0,
        None => path.crossings[open - 1] + CELL * 0.4,
    };
    (path.ray, length)
}

fn place(beam: &Beam, agent: &Agent, body: &Transform, pose: &CameraPose) -> Option<Transform> {
    let run = agent.run();
    let reading = *run.rays().get(beam.ray).filter(|_| run.outcome().is_none())?;
    let (ray, length) = trace(&run.level().grid, run, reading);
    // The agent senses only on arrival. Rays that it leaves behind thin out until it does again.
    let (travelled, along) = (body.translation - ray.origin, *ray.direction);
    let start = travelled.dot(along).max(0.0);
    let left_behind = (travelled - along * start).length() / CELL;
    let scale = (pose.distance / 45.0).clamp(0.6, 1.0).max(pose.distance / 90.0).min(2.5)
        * (1.0 - 0.65 * pose.immersion)
        * if reading.line.aside.is_some() { 0.55 } else { 1.0 };
    let radius = beam.radius * scale * (1.0 - 0.75 * left_behind).max(0.0);
    if beam.is_hit {
        // Glows are drawn in order of depth, so from above this one must not tie with the ray's.
        let at = Transform::from_translation(ray.get_point(length) + Vec3::Y * 0.01);
        return reading.barrier.map(|_| at.with_scale(Vec3::splat(radius)));
    }
    Some(rod(Ray3d { origin: ray.get_point(start), ..ray }, length - start, radius))
}

fn rod(ray: Ray3d, length: f32, radius: f32) -> Transform {
    Transform {
        translation: ray.get_point(length / 2.0),
        rotation: Quat::from_rotation_arc(Vec3::Y, *ray.direction),
        scale: Vec3::new(radius, length.max(0.001), radius),
    }
}
