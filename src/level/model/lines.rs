//! Straight lines over a tiling.

use crate::grid::{Cell, Point, Tiling};

/// A tolerance that is larger than any rounding error, and smaller than any real distance.
pub(in crate::level) const SLACK: f32 = 0.05;

/// The chain of neighbouring cells that stays closest to the straight line, with both ends.
pub(in crate::level) fn cells_between(
    tiling: Tiling,
    from: Cell,
    to: Cell,
) -> impl Iterator<Item = Cell> {
    let line = [from, to].map(|end| tiling.centre(end));
    std::iter::successors(Some(from), move |&cell| {
        let steps = tiling.neighbours(cell).map(|(_, next)| (next, tiling.centre(next)));
        step_along(line, tiling.centre(cell), steps).map(|(next, _)| next)
    })
}

/// Picks the step that stays closest to the line, among those that lead nearer to its end.
pub(in crate::level) fn step_along<Step>(
    [from, to]: [Point; 2],
    at: Point,
    steps: impl Iterator<Item = (Step, Point)>,
) -> Option<(Step, Point)> {
    let leads_nearer = |next: Point| (next - at).dot(to - (at + next) * 0.5) > SLACK;
    let off_line = |next: Point| (next - from).dot((to - from).turned()).abs();
    let drop = |next: Point| (next.y - at.y).abs();
    steps.filter(|step| leads_nearer(step.1)).min_by(|&(_, a), &(_, b)| {
        off_line(a).total_cmp(&off_line(b)).then(drop(a).total_cmp(&drop(b)))
    })
}
