//! The physics sensors: three rapier raycasts, turned into readings.

use bevy::prelude::*;
use bevy_rapier3d::prelude::{CollisionGroups, Group, QueryFilter, RapierContext};

use super::colliders::{SIGHTS, WALLS};
use crate::{
    explore::{Reading, Readings, Sensor, Sighting},
    game::space::{self, CELL},
    sim::{self, Run},
};

/// `body` must stand at a cell's centre and face along the grid, so that no ray grazes a corner.
pub(super) fn read(physics: &RapierContext, body: &Transform, run: &Run) -> Readings {
    let mut readings = Readings { passage: sim::passage(run), ..default() };
    let depth = run.level().depth;
    for (index, sensor) in Sensor::ALL.into_iter().enumerate() {
        let direction = match sensor {
            Sensor::Front => body.forward(),
            Sensor::Left => body.left(),
            Sensor::Right => body.right(),
        };
        let ray = Ray3d::new(body.translation, direction);
        let wall = first_hit(physics, ray, WALLS, 0.0, depth.into());
        let open = wall.map_or(depth, |distance| distance as u8);
        readings.rays[index] = Reading { open, blocked: wall.is_some() };
        // A sight does not stop the ray, so it is cast again from beyond each one.
        let mut distance: u8 = 0;
        while distance < open
            && let Some(hit) =
                first_hit(physics, ray, SIGHTS, f32::from(distance) + 0.5, open.into())
        {
            distance = hit.round() as u8;
            let contents = sim::contents(run, space::cell_at(ray.get_point(hit * CELL)));
            readings.sightings.push(Sighting { ray: index, distance, contents });
        }
    }
    readings
}

/// Distances are in cells from the agent's centre: walls stand at the halves.
fn first_hit(physics: &RapierContext, ray: Ray3d, group: Group, from: f32, to: f32) -> Option<f32> {
    let filter = QueryFilter::new().groups(CollisionGroups::new(Group::ALL, group));
    let (origin, length) = (ray.get_point(from * CELL), (to - from) * CELL);
    let (_, metres) = physics.cast_ray(origin, *ray.direction, length, true, filter)?;
    Some(from + metres / CELL)
}
