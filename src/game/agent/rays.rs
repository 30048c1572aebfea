//! The physics sensors: three rapier raycasts, turned into readings.

use bevy::prelude::*;
use bevy_rapier3d::prelude::{CollisionGroups, Group, QueryFilter, RapierContext};

use super::colliders::{GOALS, WALLS};
use crate::{
    explore::{Reading, Readings, Sensor},
    game::space::CELL,
};

/// `body` must stand at a cell's centre and face along the grid, so that no ray grazes a corner.
pub(super) fn read(physics: &RapierContext, body: &Transform, depth: u8) -> Readings {
    Sensor::ALL.map(|sensor| {
        let direction = match sensor {
            Sensor::Front => body.forward(),
            Sensor::Left => body.left(),
            Sensor::Right => body.right(),
        };
        cast(physics, Ray3d::new(body.translation, direction), depth)
    })
}

fn cast(physics: &RapierContext, ray: Ray3d, depth: u8) -> Reading {
    // Distances are in cells from the agent's centre: walls stand at the halves.
    let first_hit = |group: Group, from: f32, to: f32| -> Option<f32> {
        let filter = QueryFilter::new().groups(CollisionGroups::new(Group::ALL, group));
        let (origin, length) = (ray.get_point(from * CELL), (to - from) * CELL);
        let (_, metres) = physics.cast_ray(origin, *ray.direction, length, true, filter)?;
        Some(from + metres / CELL)
    };
    let wall = first_hit(WALLS, 0.0, depth.into());
    let open = wall.map_or(depth, |distance| distance as u8);
    let mut reading = Reading { open, blocked: wall.is_some(), goals: 0 };
    // A goal does not stop the ray, so it is cast again from beyond each one.
    let mut passed: u8 = 0;
    while passed < open
        && let Some(distance) = first_hit(GOALS, f32::from(passed) + 0.5, open.into())
    {
        passed = distance.round() as u8;
        reading.goals |= 1 << (passed - 1);
    }
    reading
}
