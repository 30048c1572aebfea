//! Collects the start and the goals while any kind of drawing is read.

use super::rows::Rows;
use crate::{
    grid::{Cell, Grid},
    level::{
        model::{Goals, is_mark, terrain},
        text::Diagnostic,
    },
};

#[derive(Default)]
pub(super) struct Marks {
    pub start: Option<Cell>,
    pub goals: Goals,
}

impl Marks {
    fn holds(&self, cell: Cell) -> bool {
        self.start == Some(cell) || self.goals.contains(cell)
    }

    /// Records a mark that was found at `(row, column)` of the drawing.
    pub fn add(
        &mut self,
        mark: char,
        cell: Cell,
        rows: &Rows,
        (row, column): (usize, usize),
    ) -> Result<(), Diagnostic> {
        if self.holds(cell) {
            return Err(rows
                .error(row, column, format!("the cell {cell} has two marks"))
                .with_help("a cell holds one `S`, `G` or digit"));
        }
        match (mark.to_ascii_uppercase(), self.start) {
            ('S', Some(first)) => {
                return Err(rows
                    .error(row, column, format!("a second start: there is already one at {first}"))
                    .with_help("a level has exactly one `S`"));
            }
            ('S', None) => self.start = Some(cell),
            (goal, _) => self.goals.insert(cell, goal),
        }
        Ok(())
    }

    /// Records a mark, a terrain or `#` in a cell of a walls drawing. A cell is several characters
    /// wide, and may repeat a terrain or `#`.
    pub fn fill(
        &mut self,
        grid: &mut Grid,
        cell: Cell,
        sign: char,
        rows: &Rows,
        at: (usize, usize),
    ) -> Result<(), Diagnostic> {
        let ground = if grid.is_solid(cell) { Some('#') } else { terrain::symbol_at(grid, cell) };
        if ground.is_some_and(|other| other != sign) || !is_mark(sign) && self.holds(cell) {
            return Err(rows
                .error(at.0, at.1, format!("the cell {cell} holds two things"))
                .with_help("a cell has one terrain, and the start and goals are plain ground"));
        }
        match sign {
            '#' => grid.set_solid(cell, true),
            _ if is_mark(sign) => self.add(sign, cell, rows, at)?,
            _ => grid.set_terrain(cell, Some(sign)),
        }
        Ok(())
    }

    pub fn required_start(&self, rows: &Rows) -> Result<Cell, Diagnostic> {
        self.start.ok_or_else(|| {
            rows.error(0, 0, "the drawing has no start").with_help("put an `S` in one open cell")
        })
    }
}
