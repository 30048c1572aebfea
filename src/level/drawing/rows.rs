//! The two drawings: thin walls, and solid blocks.

mod blocks;
mod draw;
mod draw_slanted;
mod layout;
mod marks;
mod slanted;
mod walls;

use std::ops::Range;

pub(super) use draw::{Marking, draw, draw_over};
pub(crate) use layout::{Layout, Slot};
pub(super) use marks::is_mark;
pub(super) use slanted::slanted_tiling;
pub(super) use walls::{Dialect, central_goals, corner_start, fits_walls_grid, starts_like_walls};

use super::{Diagnostic, Drawing, Format, Level, document::Parsed, limits, source::Source};
use crate::grid::{Cell, Grid, Terrain, Tiling};

/// Where a row of the drawing stands in the file.
#[derive(Clone, Debug)]
pub(super) struct RowSpan {
    pub bytes: Range<usize>,
    /// False when escapes make the file's characters differ from the row's.
    pub is_literal: bool,
}

impl RowSpan {
    /// The file offset of a column of the row, or of the row's end if it is shorter.
    pub fn offset_of(&self, source: &Source, column: usize) -> usize {
        if !self.is_literal {
            return self.bytes.start;
        }
        let found = source.text[self.bytes.clone()].char_indices().nth(column);
        found.map_or(self.bytes.end, |(offset, _)| self.bytes.start + offset)
    }
}

/// The rows of a drawing, without trailing spaces. There is at least one.
pub(super) struct Rows<'text> {
    pub source: &'text Source,
    pub texts: Vec<&'text str>,
    pub spans: Vec<RowSpan>,
    pub terrains: &'text [Terrain],
    pub tiling: Tiling,
}

impl Rows<'_> {
    fn open_grid(&self, width: usize, height: usize) -> Grid {
        let mut grid = Grid::tiled(self.tiling, width as i32, height as i32);
        for &terrain in self.terrains {
            grid.define_terrain(terrain);
        }
        grid
    }

    fn is_terrain(&self, character: char) -> bool {
        self.terrains.iter().any(|terrain| terrain.symbol == character)
    }

    fn error(&self, row: usize, column: usize, message: impl AsRef<str>) -> Diagnostic {
        self.source.error_at(self.spans[row].offset_of(self.source, column), message)
    }

    fn unknown_character(&self, row: usize, column: usize, character: char) -> Diagnostic {
        let shown = match character {
            '\t' => "a tab".to_owned(),
            _ if character.is_whitespace() || character.is_control() => {
                format!("U+{:04X}", u32::from(character))
            }
            _ => format!("`{character}`"),
        };
        self.error(row, column, format!("unknown character in the drawing: {shown}"))
    }

    fn check_size(&self, width: usize, height: usize) -> Result<(), Diagnostic> {
        if width.max(height) <= limits::SIDE {
            return Ok(());
        }
        let limit = limits::SIDE;
        Err(self.error(
            0,
            0,
            format!("the level is {width} by {height} cells, and the limit is {limit} a side"),
        ))
    }

    /// In the usual characters an mms map is micromouse text too, and only its name tells.
    fn is_contest_text(&self) -> bool {
        let is_usual = |character| "+o-| ".contains(character) || is_mark(character);
        Format::for_path(self.source.name.as_ref()) != Some(Format::MovingAi)
            && starts_like_walls(self.texts[0])
            && self.texts.iter().all(|row| row.chars().all(is_usual))
    }

    pub fn read(self, drawing: Drawing, dialect: Dialect) -> Result<Parsed, Diagnostic> {
        let (level, warnings) = match drawing {
            Drawing::Walls if self.tiling == Tiling::Square => walls::read(&self, dialect)?,
            Drawing::Walls => (slanted::read(&self)?, Vec::new()),
            Drawing::Blocks => (blocks::read(&self)?, Vec::new()),
        };
        let format = match (dialect, drawing) {
            (Dialect::Strict, _) => Format::Ron,
            (_, Drawing::Blocks) => Format::Blocks,
            _ if self.tiling != Tiling::Square || self.is_contest_text() => Format::Micromouse,
            _ => Format::MmsMap,
        };
        Ok(Parsed { level, format, warnings, rows: self.spans })
    }
}

pub(super) fn too_many_rows(source: &Source, offset: usize) -> Diagnostic {
    let limit = limits::SIDE;
    source.error_at(
        offset,
        format!("the drawing has too many rows: the limit is {limit} cells a side"),
    )
}

/// The row and column at which a cell's mark is drawn.
pub(super) fn position_of(level: &Level, cell: Cell) -> (usize, usize) {
    match level.drawing {
        Drawing::Walls => layout::middle_of(level.grid.tiling(), cell),
        Drawing::Blocks => (cell.y as usize, cell.x as usize),
    }
}
