//! Where cells lie in the 3D world: x grows east, z grows south, and y is up.

use std::f32::consts::TAU;

use bevy::prelude::*;

use crate::grid::{Cell, Direction, Point, Rotor, Tiling};

/// The distance between cells' centres, in metres like everything here. The shaders assume it too.
pub(crate) const CELL: f32 = 2.0;
pub(crate) const WALL_THICKNESS: f32 = 0.26;
/// The height of the agent's centre, and so of its rays.
pub(crate) const HOVER: f32 = 0.55;

pub(crate) fn on_floor(point: Point) -> Vec3 {
    Vec3::new(point.x, 0.0, point.y) * CELL
}

/// The inverse of [`on_floor`].
pub(crate) fn point(at: Vec3) -> Point {
    Point::new(at.x / CELL, at.z / CELL)
}

/// A cell's centre, on the floor.
pub(crate) fn centre(tiling: Tiling, cell: Cell) -> Vec3 {
    on_floor(tiling.centre(cell))
}

pub(crate) fn cell_at(tiling: Tiling, at: Vec3) -> Cell {
    tiling.cell_at(point(at))
}

/// The floor that a box of cells covers.
pub(crate) fn area(tiling: Tiling, (first, last): (Cell, Cell)) -> Rect {
    let corner = on_floor(tiling.extent(first.x + 1, first.y + 1) - tiling.extent(1, 1));
    Rect::from_corners(corner.xz(), on_floor(tiling.extent(last.x + 1, last.y + 1)).xz())
}

pub(crate) fn unit(direction: Direction) -> Vec3 {
    on_floor(direction.unit()) / CELL
}

/// The rotation that turns a model facing -z clockwise from north, by hours of a clock face.
pub(crate) fn rotation(hours: f32) -> Quat {
    Quat::from_rotation_y(-hours / 12.0 * TAU)
}

/// The transform of an agent at rest.
pub(crate) fn standing(tiling: Tiling, cell: Cell, facing: Direction) -> Transform {
    Transform::from_translation(centre(tiling, cell).with_y(HOVER))
        .with_rotation(rotation(facing.hour() as f32))
}

/// The transform of a side's middle on the floor, relative to its cell's centre. The side runs
/// along the local x axis.
pub(crate) fn side(side: Direction) -> Transform {
    Transform::from_translation(unit(side) * CELL / 2.0).with_rotation(rotation(side.hour() as f32))
}

/// Like [`side`], but in world space.
pub(crate) fn wall(tiling: Tiling, cell: Cell, direction: Direction) -> Transform {
    Transform::from_translation(centre(tiling, cell)) * side(direction)
}

/// How far a rotor has turned after so many moves.
pub(crate) fn rotor_rotation(tiling: Tiling, rotor: &Rotor, moves: usize) -> Quat {
    let sides = tiling.sides(rotor.cell).len();
    rotation((moves / rotor.every as usize % sides * 12 / sides) as f32)
}
