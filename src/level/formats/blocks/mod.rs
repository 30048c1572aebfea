//! Reads a drawing of blocks in a file of its own, and works out its dialect.
//!
//! `lines` finds the drawing's lines, `layout` and `sheet` cut them into cells, and `header` checks
//! a size above them. `wall`, `solution` and `legend` decide what each character means.

mod header;
mod kind;
mod layout;
mod legend;
mod lines;
mod read;
mod sheet;
mod solution;
mod thin_walls;
mod wall;

pub(super) use kind::Kind;
pub(super) use read::read;
pub(super) use thin_walls::only_resembles_walls;
