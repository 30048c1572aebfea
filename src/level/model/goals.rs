//! The goals of a level.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::grid::Cell;

/// Which goals end a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum GoalRule {
    #[default]
    #[serde(alias = "any", alias = "ANY")]
    Any,
    #[serde(alias = "all", alias = "ALL")]
    All,
    /// All goals by number, and then those marked `G`. Goals with the same mark may be taken in any
    /// order.
    #[serde(alias = "inorder", alias = "INORDER", alias = "in_order")]
    InOrder,
}

impl GoalRule {
    #[cfg(test)]
    pub const ALL: [Self; 3] = [Self::Any, Self::All, Self::InOrder];

    /// The rank of a goal with this mark. A goal can be taken once no goal of a lower rank is left.
    pub fn rank(self, mark: char) -> u8 {
        match self {
            Self::Any | Self::All => 0,
            Self::InOrder => mark.to_digit(10).unwrap_or(10) as u8,
        }
    }
}

/// The goals in row-major order, each with its mark in the drawing: `G`, or `1` to `9`.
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

    pub fn marks(&self) -> impl Iterator<Item = char> {
        self.0.values().copied()
    }

    /// Whether there are several goals and some have numbers, which only `InOrder` heeds.
    pub fn has_order(&self) -> bool {
        self.len() > 1 && self.marks().any(|mark| mark.is_ascii_digit())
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

/// Whether this character marks the start or a goal in a drawing.
pub(in crate::level) fn is_mark(character: char) -> bool {
    matches!(character, 'S' | 's' | 'G' | 'g' | '1'..='9')
}
