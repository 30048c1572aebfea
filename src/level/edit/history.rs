//! Undo and redo, by keeping each version of the level.

use std::sync::Arc;

use super::change::Edit;
use crate::level::model::Level;

/// The most cells in all kept versions together. That is 256 versions of the largest level that the
/// window opens, in about 200 MiB.
const MOST_CELLS: usize = 1 << 26;

/// Edits that follow each other under the same gesture are undone as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gesture {
    /// An edit that is always an undo step of its own.
    Single,
    Stroke,
    /// Typing in, or dragging, the named field.
    Field(&'static str),
}

#[derive(Debug)]
pub(crate) struct History {
    current: Arc<Level>,
    past: Vec<Arc<Level>>,
    future: Vec<Arc<Level>>,
    /// The gesture in progress. The last entry of `past` is the level before it began.
    gesture: Option<Gesture>,
}

impl History {
    pub fn new(level: Arc<Level>) -> Self {
        Self { current: level, past: Vec::new(), future: Vec::new(), gesture: None }
    }

    pub fn level(&self) -> &Arc<Level> {
        &self.current
    }

    /// `edits` are the whole gesture so far, and replace what it did before. So a rectangle can
    /// shrink again as it is dragged, and a level can grow back without losing its walls.
    pub fn apply(&mut self, gesture: Gesture, edits: &[Edit]) {
        let goes_on = self.gesture == Some(gesture) && gesture != Gesture::Single;
        let base = self.past.last().filter(|_| goes_on).unwrap_or(&self.current);
        let mut level = Level::clone(base);
        for edit in edits {
            edit.apply(&mut level);
        }
        if level == *self.current {
            return;
        }
        let previous = std::mem::replace(&mut self.current, Arc::new(level));
        if !goes_on {
            self.past.push(previous);
            self.forget_the_oldest();
        }
        self.future.clear();
        self.gesture = Some(gesture);
    }

    fn forget_the_oldest(&mut self) {
        let mut cells = 0;
        let first_too_many = self.past.iter().rposition(|level| {
            cells += level.grid.cell_count();
            cells > MOST_CELLS
        });
        self.past.drain(..first_too_many.unwrap_or_default());
    }

    pub fn end_gesture(&mut self) {
        if self.gesture.take().is_some() {
            self.past.pop_if(|base| *base == self.current);
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    #[cfg(feature = "game")]
    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_gesture();
        self.future
            .extend(self.past.pop().map(|level| std::mem::replace(&mut self.current, level)));
    }

    pub fn redo(&mut self) {
        self.end_gesture();
        self.past
            .extend(self.future.pop().map(|level| std::mem::replace(&mut self.current, level)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        grid::{Cell, Grid},
        level::Drawing,
    };

    #[test]
    fn the_oldest_versions_of_a_huge_level_are_forgotten() {
        let level = Level::new(Drawing::Blocks, Grid::new(2048, 2048), Cell::new(0, 0));
        let mut history = History::new(Arc::new(level));
        for version in 1..=20 {
            history.apply(Gesture::Single, &[Edit::Name(version.to_string())]);
        }
        while history.can_undo() {
            history.undo();
        }
        assert_eq!(history.level().name, "3");
    }
}
