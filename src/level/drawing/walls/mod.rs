//! Reads the walls drawing of squares, in which rows of posts and rows of cells alternate.
//!
//! `text` finds a drawing in a file, `shape` measures its cells, and `legend` works out what its
//! characters stand for. `reader` then reads every dialect, and `ends` supplies what is unmarked.

mod ends;
mod legend;
mod level;
mod place;
mod reader;
mod recognise;
mod shape;
mod sides;
mod text;

pub(crate) use ends::{central_goals, corner_start};
pub(super) use level::read;
pub(in crate::level) use reader::Dialect;
pub(in crate::level) use recognise::{fits_walls_grid, starts_like_walls};
pub(in crate::level) use text::WallsText;
