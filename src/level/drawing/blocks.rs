//! Reads the blocks drawing, which has one character for each cell.

use super::{marks::Marks, rows::Rows};
use crate::{
    grid::Cell,
    level::{
        model::{Drawing, Level, is_mark},
        text::Diagnostic,
    },
};

pub(super) fn read(rows: &Rows) -> Result<Level, Diagnostic> {
    let width = rows.texts.iter().map(|row| row.chars().count()).max().unwrap_or_default();
    rows.check_size(width, rows.texts.len())?;
    let mut grid = rows.open_grid(width, rows.texts.len());
    let mut marks = Marks::default();
    for (row, text) in rows.texts.iter().enumerate() {
        for (column, character) in text.chars().enumerate() {
            let cell = Cell::new(column as i32, row as i32);
            match character {
                '.' | ' ' => {}
                '#' => grid.set_solid(cell, true),
                _ if is_mark(character) => {
                    marks.add(character, cell, rows, (row, column))?;
                }
                _ if rows.is_terrain(character) => grid.set_terrain(cell, Some(character)),
                _ => {
                    return Err(rows.unknown_character(row, column, character).with_help(
                        "use `#` for solid, `.` for open, `S` for the start, `G` for a goal, \
                         or a key of `terrain`",
                    ));
                }
            }
        }
    }
    let start = marks.required_start(rows)?;
    Ok(Level { goals: marks.goals, ..Level::new(Drawing::Blocks, grid, start) })
}
