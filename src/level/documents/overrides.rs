//! Command-line settings that replace a level's own, also after its file is reloaded.

use crate::{
    grid::Cell,
    level::{
        model::{Goals, Level},
        text::Diagnostic,
    },
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Overrides {
    pub depth: Option<u8>,
    /// True turns diagonal sensors on. False keeps the level's setting.
    pub diagonal_sensors: bool,
    pub start: Option<Cell>,
    /// Replaces all of the level's goals.
    pub goal: Option<Cell>,
    pub no_goal: bool,
}

impl Overrides {
    pub fn apply(self, mut level: Level, file: &str) -> Result<Level, Diagnostic> {
        for (flag, cell) in [("--start", self.start), ("--goal", self.goal)] {
            if let Some(objection) = cell.and_then(|cell| level.objection_to(cell)) {
                return Err(Diagnostic::error(file, format!("{flag} {objection}")));
            }
        }
        if let Some(cell) = self.start.filter(|&cell| level.is_guard_start(cell)) {
            return Err(Diagnostic::error(file, format!("--start {cell} is where a guard starts")));
        }
        if let Some(cell) = self.goal.filter(|&cell| level.rival == Some(cell)) {
            return Err(Diagnostic::error(
                file,
                format!("--goal {cell} is where the rival starts"),
            ));
        }
        level.depth = self.depth.unwrap_or(level.depth);
        level.diagonal_sensors |= self.diagonal_sensors;
        level.start = self.start.unwrap_or(level.start);
        if self.no_goal || self.goal.is_some() {
            level.goals = Goals::from_iter(self.goal);
            // A rival needs a goal to hunt for, so it goes when the goals do.
            level.rival = level.rival.filter(|_| self.goal.is_some());
        }
        Ok(level)
    }
}
