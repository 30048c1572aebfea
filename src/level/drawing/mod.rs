//! Reads and draws the two kinds of drawing in characters: thin walls, and solid blocks.
//!
//! Several formats hold such a drawing, so it is a layer that they all use.

mod blocks;
mod draw;
mod draw_slanted;
mod ends;
mod layout;
mod marking;
mod marks;
mod missing_row;
mod read;
mod rows;
mod slanted;
mod strokes;
mod walls;

pub(super) use draw::{draw, draw_over};
pub(crate) use ends::{End, Ends};
pub(super) use ends::{pick_start_and_goal, with_ends};
pub(super) use layout::position_of;
pub(crate) use layout::{Layout, Slot};
pub(super) use marking::Marking;
pub(super) use read::read;
pub(super) use rows::{Rows, too_many_rows};
pub(super) use slanted::slanted_tiling;
pub(super) use walls::{Dialect, WallsText, fits_walls_grid, starts_like_walls};
pub(crate) use walls::{central_goals, corner_start};
