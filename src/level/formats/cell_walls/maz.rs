//! The binary `.maz` of micromouse simulators: a byte for each cell, by column from the bottom
//! left.

use super::listed::Listed;
use crate::{
    grid::Cell,
    level::{
        drawing,
        formats::interface::{Definition, Format, Parsed, Precedence, Reader, StartAndGoals},
        model::{Drawing, Level},
        text::{Diagnostic, Source},
    },
};

pub(in crate::level::formats) const MAZ: Format = Format(&Definition {
    name: "binary maz",
    read_as: &["maz"],
    extension: "maz",
    owns_extension: true,
    start_and_goals: StartAndGoals::Micromouse,
    is_octile: false,
    reader: Some(Reader {
        name: "maz",
        recognises_bytes: Some(recognises),
        options: &[],
        recognises: |_| false,
        precedence: Precedence::Header,
        read: |source, _| read(source),
        samples: &[&empty_maze::<256>(), &empty_maze::<1024>()],
    }),
    writer: None,
});

/// The walls are north 1, east 2, south 4 and west 8. Mice keep their own flags in the other bits.
const WALL_BITS: u8 = 0x0f;

/// The bytes of a maze with only its outer wall.
const fn empty_maze<const CELLS: usize>() -> [u8; CELLS] {
    let (mut bytes, side, mut at) = ([0; CELLS], CELLS.isqrt(), 0);
    while at < side {
        bytes[side * at + side - 1] |= 1;
        bytes[side * (side - 1) + at] |= 2;
        bytes[side * at] |= 4;
        bytes[at] |= 8;
        at += 1;
    }
    bytes
}

fn side_of(bytes: &[u8]) -> Option<usize> {
    [16, 32].into_iter().find(|side| side * side == bytes.len())
}

fn index_of(cell: Cell, side: usize) -> usize {
    side * cell.x as usize + side - 1 - cell.y as usize
}

fn listed(bytes: &[u8], side: usize) -> Listed {
    Listed::new(side, side, |cell| bytes[index_of(cell, side)] & WALL_BITS)
}

/// Whether neighbours agree on nearly every wall, and some cell is open. Other data fails this.
fn is_sound(bytes: &[u8], listed: &Listed) -> bool {
    listed.mismatches * 8 < bytes.len() && bytes.iter().any(|byte| byte & WALL_BITS != WALL_BITS)
}

pub(super) fn is_maze(bytes: &[u8]) -> bool {
    side_of(bytes).is_some_and(|side| is_sound(bytes, &listed(bytes, side)))
}

/// The format has no signature. A damaged file is recognised too, so that it gets a true error.
fn recognises(bytes: &[u8]) -> bool {
    let is_only_walls = || {
        let kinds = (0..=WALL_BITS).filter(|kind| bytes.contains(kind));
        bytes.iter().all(|&byte| byte <= WALL_BITS) && kinds.count() >= 6
    };
    is_maze(bytes) || (16..=4096).contains(&bytes.len()) && is_only_walls()
}

fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    level_of(source.bytes(), MAZ, |_, message| Diagnostic::error(&source.name, message))
}

/// Reads the bytes of a maze. `at` makes a message that points at the byte with an index.
pub(super) fn level_of(
    bytes: &[u8],
    format: Format,
    at: impl Fn(usize, String) -> Diagnostic,
) -> Result<Parsed, Diagnostic> {
    let side = side_of(bytes).ok_or_else(|| {
        at(0, format!("the number of bytes is {}, which fits no micromouse maze", bytes.len()))
            .with_help("a maze has 256 bytes for 16x16 cells, or 1024 for 32x32")
    })?;
    let listed = listed(bytes, side);
    if !is_sound(bytes, &listed) {
        return Err(at(0, "these bytes are no maze: the cells' walls do not fit together".into())
            .with_help(format!(
                "the cell (x, y), with y from the bottom, is byte `{side} * x + y`, and its walls \
                 are the bits north 1, east 2, south 4 and west 8"
            )));
    }
    let warning = listed.warning(|cell, message| at(index_of(cell, side), message));
    let mut inferred = vec!["the start is bottom left and the goal in the centre".to_owned()];
    if bytes.iter().any(|&byte| byte > WALL_BITS) {
        inferred.push("the upper four bits of each byte are passed over".to_owned());
    }
    let grid = listed.grid;
    let (start, goals) = (drawing::corner_start(&grid), drawing::central_goals(&grid));
    let level = Level { goals, ..Level::new(Drawing::Walls, grid, start) };
    Ok(Parsed { warnings: Vec::from_iter(warning), inferred, ..Parsed::new(level, format) })
}
