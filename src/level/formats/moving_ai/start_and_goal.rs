//! Picks a start and a goal for a map that has neither.

use std::collections::VecDeque;

use crate::{
    grid::{Cell, Direction, Grid},
    level::model::Goals,
};

/// The two ends of a long route in the largest region. A region of one cell gets no goal.
pub(super) fn pick_start_and_goal(grid: &Grid) -> Option<(Cell, Goals)> {
    let mut seen = vec![false; grid.cell_count()];
    let regions = grid.cells().filter(|&cell| grid.is_open(cell));
    let (_, start) =
        regions.filter_map(|cell| sweep(grid, cell, &mut seen)).max_by_key(|&(size, _)| size)?;
    seen.fill(false);
    let (_, goal) = sweep(grid, start, &mut seen)?;
    Some((start, Goals::from_iter((goal != start).then_some(goal))))
}

/// Floods the region around `from`, unless it was seen before, and gives its size and its furthest
/// cell. A `Flood` would allocate the whole grid for each of up to millions of regions.
fn sweep(grid: &Grid, from: Cell, seen: &mut [bool]) -> Option<(usize, Cell)> {
    let mut is_new = |cell| !std::mem::replace(&mut seen[grid.index(cell)], true);
    let mut queue = is_new(from).then(|| VecDeque::from([from]))?;
    let (mut size, mut furthest) = (0, from);
    while let Some(cell) = queue.pop_front() {
        (size, furthest) = (size + 1, cell);
        let open_sides = Direction::SQUARE.into_iter().filter(|&side| grid.can_step(cell, side));
        queue.extend(open_sides.map(|side| cell.neighbour(side)).filter(|&next| is_new(next)));
    }
    Some((size, furthest))
}
