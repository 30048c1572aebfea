//! The rows of a drawing that is being read, and the errors that point into them.

use crate::{
    grid::{Grid, Terrain, Tiling},
    level::{
        model::limits,
        text::{Diagnostic, RowSpan, Source},
    },
};

/// The rows of a drawing, without trailing spaces. There is at least one.
pub(in crate::level) struct Rows<'text> {
    pub source: &'text Source,
    pub texts: Vec<&'text str>,
    pub spans: Vec<RowSpan>,
    pub terrains: &'text [Terrain],
    pub tiling: Tiling,
}

impl Rows<'_> {
    pub(super) fn open_grid(&self, width: usize, height: usize) -> Grid {
        let mut grid = Grid::tiled(self.tiling, width as i32, height as i32);
        for &terrain in self.terrains {
            grid.define_terrain(terrain);
        }
        grid
    }

    pub(super) fn is_terrain(&self, character: char) -> bool {
        self.terrains.iter().any(|terrain| terrain.symbol == character)
    }

    pub(super) fn error(&self, row: usize, column: usize, message: impl AsRef<str>) -> Diagnostic {
        self.source.error_at(self.spans[row].offset_of(self.source, column), message)
    }

    pub(super) fn unknown_character(
        &self,
        row: usize,
        column: usize,
        character: char,
    ) -> Diagnostic {
        let shown = match character {
            '\t' => "a tab".to_owned(),
            _ if character.is_whitespace() || character.is_control() => {
                format!("U+{:04X}", u32::from(character))
            }
            _ => format!("`{character}`"),
        };
        self.error(row, column, format!("unknown character in the drawing: {shown}"))
    }

    pub(super) fn check_size(&self, width: usize, height: usize) -> Result<(), Diagnostic> {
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
}

pub(in crate::level) fn too_many_rows(source: &Source, offset: usize) -> Diagnostic {
    let limit = limits::SIDE;
    source.error_at(
        offset,
        format!("the drawing has too many rows: the limit is {limit} cells a side"),
    )
}
