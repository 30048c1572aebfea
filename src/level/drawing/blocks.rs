//! The blocks drawing: one character to a cell.

use super::{Rows, marks::Marks};
use crate::{
    grid::{Cell, Grid},
    level::{Diagnostic, Drawing, Level},
};

pub(super) fn read(rows: &Rows) -> Result<Level, Diagnostic> {
    let width = rows.texts.iter().map(|row| row.chars().count()).max().unwrap_or_default();
    rows.check_size(width, rows.texts.len())?;
    let mut grid = Grid::new(width as i32, rows.texts.len() as i32);
    let mut marks = Marks::default();
    for (row, text) in rows.texts.iter().enumerate() {
        for (column, character) in text.chars().enumerate() {
            let cell = Cell::new(column as i32, row as i32);
            match character {
                '.' | ' ' => {}
                '#' => grid.set_solid(cell, true),
                _ if Marks::is_mark(character) => {
                    marks.add(character, cell, rows, (row, column))?;
                }
                _ => {
                    return Err(rows.unknown_character(row, column, character).with_help(
                        "use `#` for solid, `.` for open, `S` for the start and `G` for a goal",
                    ));
                }
            }
        }
    }
    let start = marks.required_start(rows)?;
    Ok(Level { goals: marks.goals, ..Level::new(Drawing::Blocks, grid, start) })
}
