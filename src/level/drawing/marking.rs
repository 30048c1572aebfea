//! Decides which character each cell shows when a level is drawn.

use super::walls::{central_goals, corner_start};
use crate::{
    grid::Cell,
    level::model::{Level, is_mark, terrain},
};

/// Whether the start and the goals are marked even where they equal the micromouse defaults.
#[derive(Clone, Copy)]
pub(in crate::level) struct Marking {
    start: bool,
    goals: bool,
}

impl Marking {
    pub const ALL: Self = Self { start: true, goals: true };
    pub const NONE: Self = Self { start: false, goals: false };

    /// The marking that these rows of a walls drawing use.
    pub fn of(rows: &[&str]) -> Self {
        let marks = || {
            let insides = rows.iter().skip(1).step_by(2).flat_map(|row| row.chars());
            insides.filter(|&c| is_mark(c)).map(|c| c.to_ascii_uppercase())
        };
        Self { start: marks().any(|mark| mark == 'S'), goals: marks().any(|mark| mark != 'S') }
    }

    /// Adds the marks that the level needs because it differs from the defaults.
    pub(super) fn needed_by(self, level: &Level) -> Self {
        // A cell holds one mark, so a goal on the start can only be left to the default.
        let goals = self.goals && !level.goals.contains(level.start);
        Self {
            start: self.start || level.start != corner_start(&level.grid),
            goals: goals || level.goals != central_goals(&level.grid),
        }
    }

    pub(super) fn mark(self, level: &Level, cell: Cell) -> Option<char> {
        let start = (self.start && cell == level.start).then_some('S');
        start
            .or_else(|| level.goals.mark(cell).filter(|_| self.goals))
            .or_else(|| terrain::symbol_at(&level.grid, cell))
    }
}

/// The character in a cell, for a drawing that can have solid cells. `None` for plain ground.
pub(super) fn symbol_shown(level: &Level, cell: Cell) -> Option<char> {
    if level.grid.is_solid(cell) { Some('#') } else { Marking::ALL.mark(level, cell) }
}

/// Makes a mark upper case. Other characters stay, because the case of a terrain's symbol matters.
pub(super) fn normalised(old: char) -> char {
    if is_mark(old) { old.to_ascii_uppercase() } else { old }
}
