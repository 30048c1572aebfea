//! Draws the focused agent's three rays, from where it cast them to what they hit.

use bevy::prelude::*;

use super::{
    Focus,
    prop::{Prop, Shapes, piece},
    theme,
};
use crate::{
    explore::Sensor,
    game::{
        FrameSet,
        agent::Agent,
        camera::Shot,
        space::{self, CELL, HOVER, WALL_THICKNESS},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, aim.in_set(FrameSet::Show));
}

#[derive(Component)]
struct Beam {
    /// Its place in [`Sensor::ALL`].
    sensor: usize,
    /// The spot where a wall ends the ray, rather than the ray itself.
    is_hit: bool,
    radius: f32,
}

fn spawn(mut commands: Commands, shapes: Res<Shapes>, mut props: ResMut<Assets<Prop>>) {
    let parts = [
        (&shapes.rod, Prop::solid(theme::RAY, 0.9), false, 0.035),
        (&shapes.rod, Prop::glow(theme::RAY, 0.45, 2.5), false, 0.17),
        (&shapes.ball, Prop::solid(theme::HIT, 1.0), true, 0.14),
        (&shapes.ball, Prop::glow(theme::HIT, 0.9, 3.0), true, 0.42),
    ];
    for (shape, prop, is_hit, radius) in parts {
        let material = props.add(prop);
        for sensor in 0..Sensor::ALL.len() {
            let beam = Beam { sensor, is_hit, radius };
            commands.spawn((beam, piece(shape, &material, [0.0; 3], [0.0; 3], Quat::IDENTITY)));
        }
    }
}

fn aim(
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    shot: Res<Shot>,
    mut beams: Query<(&Beam, &mut Transform, &mut Visibility), Without<Agent>>,
) {
    for (beam, mut transform, mut visibility) in &mut beams {
        let place = agent.as_deref().and_then(|(agent, body)| place(beam, agent, body, &shot));
        visibility.set_if_neq(if place.is_some() {
            Visibility::Inherited
        } else {
            Visibility::Hidden
        });
        if let Some(place) = place {
            *transform = place;
        }
    }
}

fn place(beam: &Beam, agent: &Agent, body: &Transform, shot: &Shot) -> Option<Transform> {
    let scan = agent.last_scan().filter(|_| agent.run().outcome().is_none())?;
    let reading = scan.readings[beam.sensor];
    let direction = scan.facing.turned(Sensor::ALL[beam.sensor].quarters());
    let (origin, along) = (space::centre(scan.from).with_y(HOVER), space::unit(direction));
    let last_cell = scan.from.along(direction, reading.open.into());
    let mut length = f32::from(reading.open) * CELL;
    if reading.blocked {
        let is_thin = agent.run().level().grid.has_wall(last_cell, direction);
        length += (CELL - if is_thin { WALL_THICKNESS } else { 0.0 }) / 2.0;
    }
    // The agent senses only on arrival. Rays that it leaves behind thin out until it does again.
    let travelled = body.translation - origin;
    let start = travelled.dot(along).max(0.0);
    let left_behind = (travelled - along * start).length() / CELL;
    let scale = (shot.distance / 45.0).clamp(0.6, 1.0).max(shot.distance / 90.0).min(2.5)
        * (1.0 - 0.65 * shot.immersion);
    let radius = beam.radius * scale * (1.0 - 0.75 * left_behind).max(0.0);
    if beam.is_hit {
        let at = Transform::from_translation(origin + along * length);
        return reading.blocked.then_some(at.with_scale(Vec3::splat(radius)));
    }
    Some(Transform {
        translation: origin + along * (start + length) / 2.0,
        rotation: Quat::from_rotation_arc(Vec3::Y, along),
        scale: Vec3::new(radius, (length - start).max(0.001), radius),
    })
}
