//! Something wrong with a level, and the value that causes it.

use crate::{grid::Cell, level::model::Level};

pub(in crate::level) const COORDINATES: &str =
    "a cell is `(x, y)`, counted from `(0, 0)` at the top left";

/// Names a value in a RON level, such as `guards[2].patrol[0]`, so that a message can point at it.
#[derive(Clone, Copy, Debug)]
pub(in crate::level) struct FieldPath {
    pub field: &'static str,
    /// The index of an item in the field's list, and the name of one of that item's fields.
    pub item: Option<(usize, &'static str)>,
    /// An index into the item's field, if that is a list too.
    pub entry: Option<usize>,
}

#[derive(Debug)]
pub(in crate::level) struct Problem {
    pub path: FieldPath,
    pub message: String,
    pub help: String,
}

impl FieldPath {
    pub(super) const fn field(field: &'static str) -> Self {
        Self { field, item: None, entry: None }
    }

    pub(super) const fn item(field: &'static str, index: usize, part: &'static str) -> Self {
        Self { field, item: Some((index, part)), entry: None }
    }

    pub(super) const fn entry(self, index: usize) -> Self {
        Self { entry: Some(index), ..self }
    }

    pub(super) fn problem(self, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem { path: self, message: message.into(), help: help.into() }
    }
}

pub(super) fn check_cell(
    level: &Level,
    path: FieldPath,
    whose: &str,
    cell: Cell,
) -> Result<(), Problem> {
    level.objection_to(cell).map_or(Ok(()), |objection| {
        Err(path.problem(format!("the {whose}'s cell {objection}"), COORDINATES))
    })
}
