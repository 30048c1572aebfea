//! The cells at which paths may enter and leave a cluster.

use super::{area::Area, path_tree::moves_by_offset};
use crate::{
    grid::Cell,
    search::graph::{board::Board, heading::along},
};

const EAST: usize = 2;
const SOUTH: usize = 4;

/// A cluster's entrances in reading order: its corners, the openings in its borders, and the ends
/// of portals. An opening gets an entrance for each `spacing` cells of its width.
pub(crate) fn entrances(
    board: &Board,
    area: Area,
    spacing: usize,
    portal_ends: &[Cell],
) -> Vec<Cell> {
    let Area { first, last } = area;
    let (top_right, bottom_left) = (Cell::new(last.x, first.y), Cell::new(first.x, last.y));
    let mut cells = vec![first, top_right, bottom_left, last];
    cells.retain(|&corner| moves_by_offset(board, corner) != 0);
    cells.extend(portal_ends);
    let (across, down) = (last.x - first.x, last.y - first.y);
    for (corner, heading, length) in [
        (first, EAST, across),
        (bottom_left, EAST, across),
        (first, SOUTH, down),
        (top_right, SOUTH, down),
    ] {
        let border: Vec<(Cell, u8)> = (1..length)
            .map(|steps| along(corner, heading, steps))
            .map(|cell| (cell, moves_by_offset(board, cell).rotate_right(heading as u32)))
            .collect();
        for run in border.chunk_by(|(_, moves), _| moves & 1 != 0) {
            add_crossings(run, spacing, &mut cells);
        }
    }
    cells.sort_unstable_by_key(|&cell| area.index(cell));
    cells.dedup();
    cells
}

/// Adds the entrances of a run: border cells that steps along the border connect. Their moves are
/// rotated so that heading 0 runs along the border.
///
/// Both clusters hold the whole run, so one entrance is enough for every path that crosses it. More
/// entrances only make paths shorter.
fn add_crossings(run: &[(Cell, u8)], spacing: usize, cells: &mut Vec<Cell>) {
    let crosses = |moves: u8| moves & 0b0000_1110 != 0 && moves & 0b1110_0000 != 0;
    let before = cells.len();
    for opening in run.split(|&(_, moves)| !crosses(moves)) {
        let count = opening.len().div_ceil(spacing);
        cells.extend((0..count).map(|n| opening[(2 * n + 1) * opening.len() / (2 * count)].0));
    }
    if cells.len() == before {
        // No single cell leads across, but a path may still come in at one cell and leave at
        // another.
        let mut seen = 0;
        let crossing = run.iter().find(|(_, moves)| {
            seen |= moves;
            crosses(seen)
        });
        cells.extend(crossing.map(|&(cell, _)| cell));
    }
}
