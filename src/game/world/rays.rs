//! The physics sensors: rapier raycasts at the level's colliders.

use bevy::prelude::*;
use bevy_rapier3d::prelude::{CollisionGroups, Group, QueryFilter, RapierContext};

use super::{
    colliders::{DOORS, FEATURES, WALLS},
    space::{self, CELL, HOVER},
};
use crate::{
    explore::Barrier,
    grid::{Cell, Direction, Tiling},
    sim::Probe,
};

/// How far a ray is cast past its last side, in metres. No other side is that near to the last.
const OVERSHOOT: f32 = 0.2;

/// The straight line from a cell's centre that crosses a row of sides, clear of every corner.
#[derive(Clone, Debug)]
pub(crate) struct PhysicsRay {
    pub ray: Ray3d,
    /// The distance to each side, in metres.
    pub crossings: Vec<f32>,
}

impl PhysicsRay {
    pub fn new(
        tiling: Tiling,
        from: Cell,
        sides: impl Iterator<Item = Direction> + Clone,
        is_diagonal: bool,
    ) -> Self {
        // Each side's middle, relative to the ray's origin, and the side's normal.
        let walls = sides.clone().map(space::unit).scan(Vec3::ZERO, |centre, normal| {
            *centre += normal * CELL;
            Some((*centre - normal * CELL / 2.0, normal))
        });
        let aim = if is_diagonal {
            walls.clone().last().unwrap_or_default().0
        } else {
            sides.take(2).map(space::unit).sum()
        };
        let along = Dir3::new(aim).unwrap_or(Dir3::NEG_Z);
        Self {
            ray: Ray3d::new(space::centre(tiling, from).with_y(HOVER), along),
            crossings: walls
                .map(|(middle, normal)| middle.dot(normal) / along.dot(normal))
                .collect(),
        }
    }

    /// How many sides lie before the one that was hit at this distance. That is the nearest
    /// crossing: among triangles, two can be only 14 cm apart, so no fixed margin would do.
    fn sides_before(&self, distance: f32) -> u8 {
        let halfways = self.crossings.windows(2).map(|pair| pair[0].midpoint(pair[1]));
        halfways.take_while(|&halfway| halfway < distance).count() as u8
    }
}

pub(super) struct Rays<'a> {
    pub physics: &'a RapierContext<'a>,
    pub tiling: Tiling,
}

impl Rays<'_> {
    fn first_hit(&self, ray: Ray3d, length: f32, group: Group) -> Option<f32> {
        let filter = QueryFilter::new().groups(CollisionGroups::new(Group::ALL, group));
        let hit = self.physics.cast_ray(ray.origin, *ray.direction, length, true, filter);
        hit.map(|(_, distance)| distance)
    }
}

impl Probe for Rays<'_> {
    fn cast(
        &self,
        from: Cell,
        sides: impl Iterator<Item = Direction> + Clone,
        is_diagonal: bool,
    ) -> (u8, Option<Barrier>) {
        let path = PhysicsRay::new(self.tiling, from, sides, is_diagonal);
        let length = path.crossings.last().map_or(0.0, |last| last + OVERSHOOT);
        let hit = |(group, barrier): (Group, Barrier)| {
            Some((path.sides_before(self.first_hit(path.ray, length, group)?), Some(barrier)))
        };
        // Where a rotor's wall lies on a fixed one, the fixed one counts.
        let hits = [(WALLS, Barrier::Wall), (DOORS, Barrier::Door)].into_iter().filter_map(hit);
        hits.min_by_key(|&(open, _)| open).unwrap_or((path.crossings.len() as u8, None))
    }

    fn notices(&self, cell: Cell) -> bool {
        let above = space::centre(self.tiling, cell).with_y(HOVER + 1.0);
        self.first_hit(Ray3d::new(above, Dir3::NEG_Y), 1.0, FEATURES).is_some()
    }
}
