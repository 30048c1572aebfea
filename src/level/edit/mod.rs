//! Editing, with no window: the changes that can be made, the strokes that make them, and undo.

mod change;
mod graph;
mod history;
mod placement;
mod reshape;
mod snapping;
mod stroke;
mod stroke_start;
#[cfg(test)]
mod tests;

pub(crate) use change::Edit;
pub(crate) use graph::{GraphEdit, Part};
pub(crate) use history::{Gesture, History};
pub(crate) use snapping::{nearest_post, nearest_wall};
pub(crate) use stroke::{Shape, Stroke, Tool};
