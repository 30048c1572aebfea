//! The geometry of a level: cells, directions, tilings, walls, and the timers of moving walls.

mod cell;
mod direction;
mod ground;
mod movers;
mod point;
mod tiling;
mod walls;

pub(crate) use cell::Cell;
pub(crate) use direction::Direction;
pub(crate) use ground::{Portal, Terrain};
#[cfg(feature = "game")]
pub(crate) use movers::Mover;
pub(crate) use movers::{Door, Movers, Rotor, Timer};
pub(crate) use point::Point;
pub(crate) use tiling::Tiling;
pub(crate) use walls::Grid;
