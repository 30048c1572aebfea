//! The file formats. Everything here takes bytes and gives bytes, with no file system.
//!
//! Each format is a file or a folder that defines one [`Format`] constant, and `table.rs` lists
//! them. `interface` says what such a definition holds.

mod blocks;
mod cell_walls;
mod interface;
mod map_editors;
mod matrix;
mod mms_num;
mod moving_ai;
mod pictures;
mod ron;
mod size_header;
mod svg;
mod table;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod text_drawing;

pub(crate) use interface::{Format, WriteError};
pub(super) use interface::{Parsed, Reader, Rewrite};
pub(crate) use moving_ai::{Scenario, Scenarios};
pub(super) use ron::locate;
pub(super) use table::{reader_for, readers, recognise};
