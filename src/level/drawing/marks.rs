//! The start and goal marks, which both drawings share.

use super::Rows;
use crate::{
    grid::Cell,
    level::{Diagnostic, Goals},
};

#[derive(Default)]
pub(super) struct Marks {
    pub start: Option<Cell>,
    pub goals: Goals,
}

pub(in crate::level) fn is_mark(character: char) -> bool {
    matches!(character, 'S' | 's' | 'G' | 'g' | '1'..='9')
}

impl Marks {
    pub fn holds(&self, cell: Cell) -> bool {
        self.start == Some(cell) || self.goals.contains(cell)
    }

    /// `mark` stands at `(row, column)` of the drawing.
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

    pub fn required_start(&self, rows: &Rows) -> Result<Cell, Diagnostic> {
        self.start.ok_or_else(|| {
            rows.error(0, 0, "the drawing has no start").with_help("put an `S` in one open cell")
        })
    }
}
