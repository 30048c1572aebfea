//! Supplies the start and the goals that a walls drawing does not mark.

use super::sides::Side;
use crate::{
    grid::{Cell, Grid},
    level::{
        drawing::{
            ends::{End, Ends},
            marks::Marks,
        },
        model::Goals,
    },
};

pub(crate) fn corner_start(grid: &Grid) -> Cell {
    Cell::new(0, grid.height() - 1)
}

pub(crate) fn central_goals(grid: &Grid) -> Goals {
    let middle = |length: i32| (length - 1) / 2..=length / 2;
    middle(grid.height()).flat_map(|y| middle(grid.width()).map(move |x| Cell::new(x, y))).collect()
}

/// Marks the ends at an entrance and an exit, if the drawing has those two and no other marks.
/// `gaps` are the unmarked ones from the top, and `marked_gaps` counts those that hold a mark.
pub(super) fn mark_gaps(grid: &Grid, marks: &mut Marks, gaps: &[Side], marked_gaps: usize) -> Ends {
    let cells: Vec<Cell> = gaps.iter().filter_map(|gap| gap.rim_cell(grid)).collect();
    let (start, goal) = match (&cells[..], marked_gaps, marks.start, marks.goals.is_empty()) {
        (&[first, second], 0, None, true) if first != second => (Some(first), Some(second)),
        (&[gap], 1, Some(start), true) if gap != start => (None, Some(gap)),
        (&[gap], 1, None, false) if !marks.goals.contains(gap) => (Some(gap), None),
        _ => (None, None),
    };
    marks.start = marks.start.or(start);
    if let Some(goal) = goal {
        marks.goals.insert(goal, 'G');
    }
    let end = |cell: Option<Cell>| if cell.is_some() { End::Gap } else { End::Own };
    Ends { start: end(start), goal: end(goal) }
}

/// Supplies what is unmarked by the micromouse rules, and says so in a clause for a note.
pub(super) fn apply_defaults(grid: &Grid, marks: &mut Marks) -> Option<&'static str> {
    let clause = match (marks.start, marks.goals.is_empty()) {
        (None, true) => Some("the unmarked start is bottom left and the goal in the centre"),
        (None, false) => Some("the unmarked start is bottom left"),
        (Some(_), true) => Some("the unmarked goal is in the centre"),
        (Some(_), false) => None,
    };
    marks.start.get_or_insert(corner_start(grid));
    if marks.goals.is_empty() {
        marks.goals = central_goals(grid);
    }
    clause
}
