//! Reads a drawing of blocks in a file of its own, and works out its dialect.
//!
//! `lines` finds the drawing's lines, `layout` and `sheet` cut them into cells, and `header` checks
//! the numbers above and below them. `wall`, `solution` and `legend` decide what each character
//! means, and `margins` whether the spaces beside the drawing are ground.

mod header;
mod kind;
mod layout;
mod legend;
mod lines;
mod margins;
mod numbers;
mod read;
mod sheet;
mod solution;
mod thin_walls;
mod wall;

pub(super) use kind::Kind;
pub(super) use read::read;
pub(super) use thin_walls::{also_reads_as_blocks, only_resembles_walls};
