//! Cells, directions and walls: geometry and nothing else.

mod cell;
mod direction;
mod ground;
mod walls;

pub(crate) use cell::Cell;
pub(crate) use direction::Direction;
pub(crate) use ground::{Portal, Terrain};
pub(crate) use walls::Grid;
