//! The limits that keep a bad file from costing much time or memory.

use std::ops::RangeInclusive;

pub(crate) const FILE_MIB: u64 = 64;
pub(crate) const FILE_BYTES: u64 = FILE_MIB << 20;
/// The greatest width and height, in cells.
pub(crate) const SIDE: usize = 2048;
/// The greatest width and height in the window and for physics sensors, in cells.
pub(crate) const WINDOW_SIDE: i32 = 512;
pub(crate) const NESTING: usize = 32;
pub(crate) const DEPTH: RangeInclusive<u8> = 1..=64;
pub(crate) const PORTALS: usize = 4096;
/// The highest cost of a terrain, a portal or a link, and the highest estimate.
pub(crate) const COST: f64 = 1e6;
/// The number of moves between the changes of a door or a rotor.
pub(crate) const EVERY: RangeInclusive<u32> = 1..=32;
pub(crate) const DEFAULT_EVERY: u32 = 4;
pub(crate) const DOORS: usize = 256;
pub(crate) const ROTORS: usize = 256;
pub(crate) const GUARDS: usize = 16;
/// The most cells in one patrol.
pub(crate) const PATROL: usize = 32;
pub(crate) const PAR: RangeInclusive<u32> = 1..=1_000_000;
pub(crate) const WAYPOINTS: usize = 1024;
pub(crate) const LINKS: usize = 8192;
/// The most characters in a waypoint's name.
pub(crate) const WAYPOINT_NAME: usize = 24;
/// The most characters that a level takes in a link. With its site, the link then stays within
/// the 32 KiB that Chromium's address bar shows and that a command line on Windows takes.
pub(crate) const LINK_CHARS: usize = 32_000;
/// The most that a link's level unpacks to, as RON. The window's largest level fits.
pub(crate) const LINK_TEXT_MIB: usize = 4;

/// The most rows in a drawing. Walls take two rows for each cell, and hexagons one more in all.
pub(in crate::level) const ROWS: usize = 2 * SIDE + 2;
