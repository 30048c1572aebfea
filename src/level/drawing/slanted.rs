//! Reads the walls drawings of hexagons and triangles.

use super::{
    layout::{self, Layout, Slot},
    marks::Marks,
    missing_row,
    rows::Rows,
    strokes::is_post,
};
use crate::{
    grid::{Cell, Direction, Grid, Tiling},
    level::{
        model::{Drawing, Level, is_mark},
        text::Diagnostic,
    },
};

/// Recognises a walls drawing of hexagons or triangles by its top left corner.
pub(in crate::level) fn slanted_tiling(rows: &[&str]) -> Option<Tiling> {
    let start = |row: usize| rows.get(row)?.trim_start().chars().next();
    let indent = |row: usize| rows[row].len() - rows[row].trim_start().len();
    match (start(0)?, start(1)?, start(2)?) {
        ('_' | '-', '/', '\\') => Some(Tiling::Hex),
        ('+' | 'o', '/', _) if indent(0) > indent(2) => Some(Tiling::Triangle),
        _ => None,
    }
}

pub(super) fn read(rows: &Rows) -> Result<Level, Diagnostic> {
    let (tiling, count) = (rows.tiling, rows.texts.len());
    let indent = layout::indent_of(tiling, &rows.texts);
    let length = rows.texts.get(1).map_or(0, |row| row.chars().count().saturating_sub(indent));
    let (width, height) = match tiling {
        Tiling::Triangle => (length.saturating_sub(2) / 2, count / 2),
        _ => ((length + 1) / 4, (count - usize::from(length >= 7)) / 2),
    };
    let (width, height) = (width.max(1), height.max(1));
    rows.check_size(width, height)?;
    let layout = Layout::whole(tiling, width as i32, height as i32);
    let grid = rows.open_grid(width, height);
    let mut reader = Reader { rows, indent, grid, marks: Marks::default() };
    for row in 0..count {
        // The second row sets the size, so the first can fail because of it.
        let last = row.max(1).min(count - 1);
        reader
            .read_row(row, &layout)
            .map_err(|error| missing_row::find(rows, last).unwrap_or(error))?;
    }
    if count <= *layout.rows.end() as usize {
        let message = "the drawing is not closed at the bottom";
        return Err(rows.error(count - 1, indent, message).with_help(shape_of(tiling)));
    }
    let start = reader.marks.required_start(rows)?;
    Ok(Level { goals: reader.marks.goals, ..Level::new(Drawing::Walls, reader.grid, start) })
}

fn shape_of(tiling: Tiling) -> &'static str {
    match tiling {
        Tiling::Triangle => {
            "the first triangle is `  +` above ` /S\\` above `+---+`, and the next points down"
        }
        _ => "a hexagon is ` ___` above `/ S \\` above `\\___/`, and odd columns lie a row lower",
    }
}

/// A row and a column of the drawing, indent included.
type Position = (usize, usize);

struct Reader<'rows> {
    rows: &'rows Rows<'rows>,
    indent: usize,
    grid: Grid,
    marks: Marks,
}

impl Reader<'_> {
    fn misaligned(&self, (row, column): Position, detail: &str) -> Diagnostic {
        self.rows
            .error(row, column, format!("the rows do not line up: {detail}"))
            .with_help(shape_of(self.rows.tiling))
    }

    /// The error for an unexpected character: "misaligned" if drawings use it, and otherwise
    /// "unknown".
    fn misplaced(&self, at: Position, character: char, detail: &str) -> Diagnostic {
        if " /\\_-+o#.".contains(character) || self.is_content(character) {
            return self.misaligned(at, detail);
        }
        let flat = if self.rows.tiling == Tiling::Hex { "___" } else { "---" };
        self.rows.unknown_character(at.0, at.1, character).with_help(format!(
            "walls are `{flat}`, `/` and `\\`, and a cell holds a space, `.`, `#`, `S`, `G`, \
             `1` to `9` or a key of `terrain`"
        ))
    }

    fn is_content(&self, character: char) -> bool {
        is_mark(character) || self.rows.is_terrain(character)
    }

    fn read_row(&mut self, row: usize, layout: &Layout) -> Result<(), Diagnostic> {
        let full = self.indent + layout.columns.len();
        let mut text = self.rows.texts[row].chars();
        let mut characters: Vec<char> = text.by_ref().take(full).collect();
        characters.resize(full, ' ');
        self.expect_blank((row, 0), characters[..self.indent].iter().copied())?;
        for piece in layout.pieces(row as i32) {
            let at = (row, self.indent + piece.columns.start as usize);
            let found = &characters[at.1..][..piece.columns.len()];
            match piece.slot {
                Slot::Post if is_post(found[0]) => {}
                Slot::Post => {
                    return Err(self.misplaced(at, found[0], "a post, `+` or `o`, belongs here"));
                }
                Slot::Wall(cell, side, stroke)
                    if self.grid.contains(cell)
                        || self.grid.contains(self.grid.neighbour(cell, side)) =>
                {
                    self.read_wall((cell, side), stroke, found, at)?;
                }
                Slot::Inside(cell) if self.grid.contains(cell) => {
                    self.read_inside(cell, found, at)?;
                }
                _ => self.expect_blank(at, found.iter().copied())?,
            }
        }
        self.expect_blank((row, full), text)
    }

    fn expect_blank(
        &self,
        (row, column): Position,
        found: impl Iterator<Item = char>,
    ) -> Result<(), Diagnostic> {
        (column..).zip(found).find(|&(_, c)| c != ' ').map_or(Ok(()), |(column, character)| {
            Err(self.misplaced((row, column), character, "this lies outside the outer wall"))
        })
    }

    fn read_wall(
        &mut self,
        (cell, side): (Cell, Direction),
        stroke: char,
        found: &[char],
        (row, column): Position,
    ) -> Result<(), Diagnostic> {
        if found.iter().all(|&character| character == ' ') {
            // The size is inferred from the outer wall, so a gap in it is an error.
            if self.grid.has_wall(cell, side) {
                let wall = String::from(stroke).repeat(found.len());
                return Err(self
                    .rows
                    .error(row, column, format!("the outer wall lacks a `{wall}` here"))
                    .with_help(shape_of(self.rows.tiling)));
            }
            return Ok(());
        }
        let is_flat = |character| matches!(character, '_' | '-');
        let is_stroke = |character| character == stroke || is_flat(character) && is_flat(stroke);
        if let Some(at) = found.iter().position(|&character| !is_stroke(character)) {
            let wall = String::from(stroke).repeat(found.len());
            let detail = format!("a wall here is `{wall}`, or left blank");
            return Err(self.misplaced((row, column + at), found[at], &detail));
        }
        self.grid.set_wall(cell, side, true);
        Ok(())
    }

    fn read_inside(&mut self, cell: Cell, found: &[char], at: Position) -> Result<(), Diagnostic> {
        for (column, &character) in (at.1..).zip(found) {
            let at = (at.0, column);
            if character == '#' || self.is_content(character) {
                self.marks.fill(&mut self.grid, cell, character, self.rows, at)?;
            } else if !matches!(character, ' ' | '.') {
                return Err(self.misplaced(at, character, "a wall stands inside a cell"));
            }
        }
        Ok(())
    }
}
