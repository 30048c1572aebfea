//! Where cells lie in the 3D world: x grows east, z grows south, and y is up.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;

use crate::grid::{Cell, Direction};

/// In metres, like everything here. The shaders assume it too.
pub(super) const CELL: f32 = 2.0;
pub(super) const WALL_THICKNESS: f32 = 0.26;
/// The height of the agent's centre, and so of its rays.
pub(super) const HOVER: f32 = 0.55;

/// On the floor.
pub(super) fn centre(cell: Cell) -> Vec3 {
    Vec3::new(cell.x as f32 + 0.5, 0.0, cell.y as f32 + 0.5) * CELL
}

pub(super) fn cell_at(point: Vec3) -> Cell {
    let cell = (point.xz() / CELL).floor().as_ivec2();
    Cell::new(cell.x, cell.y)
}

pub(super) fn unit(direction: Direction) -> Vec3 {
    let (dx, dy) = direction.offset();
    Vec3::new(dx as f32, 0.0, dy as f32)
}

/// For something whose front is -z, turned clockwise from north by so many quarters.
pub(super) fn rotation(quarters: f32) -> Quat {
    Quat::from_rotation_y(-quarters * FRAC_PI_2)
}

/// An agent at rest.
pub(super) fn standing(cell: Cell, facing: Direction) -> Transform {
    Transform::from_translation(centre(cell).with_y(HOVER))
        .with_rotation(rotation(f32::from(facing as u8)))
}

/// The centre and half size, on the floor, of the thin wall on one side of a cell.
pub(super) fn wall_footprint(cell: Cell, side: Direction) -> (Vec3, Vec3) {
    let along = unit(side.turned(1)).abs() * CELL / 2.0;
    let half_size = along + Vec3::new(1.0, 0.0, 1.0) * WALL_THICKNESS / 2.0;
    (centre(cell) + unit(side) * CELL / 2.0, half_size)
}
