//! The goals of a level.

use std::collections::BTreeMap;

use crate::grid::Cell;

/// Each goal with its mark in the drawing: `G`, or `1` to `9`. Kept in reading order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Goals(BTreeMap<(i32, i32), char>);

impl Goals {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.mark(cell).is_some()
    }

    pub fn mark(&self, cell: Cell) -> Option<char> {
        self.0.get(&(cell.y, cell.x)).copied()
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.0.keys().map(|&(y, x)| Cell::new(x, y))
    }

    pub fn remove(&mut self, cell: Cell) {
        self.0.remove(&(cell.y, cell.x));
    }

    pub fn insert(&mut self, cell: Cell, mark: char) {
        self.0.insert((cell.y, cell.x), mark);
    }
}

impl FromIterator<Cell> for Goals {
    fn from_iter<Cells: IntoIterator<Item = Cell>>(cells: Cells) -> Self {
        Self(cells.into_iter().map(|cell| ((cell.y, cell.x), 'G')).collect())
    }
}
