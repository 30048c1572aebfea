//! Cells, directions and walls: geometry and nothing else.

mod cell;
mod direction;
mod walls;

pub(crate) use cell::Cell;
pub(crate) use direction::Direction;
pub(crate) use walls::Grid;
