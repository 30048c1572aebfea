//! Moves a level onto a grid of another size, and keeps what still fits.

use super::{graph, placement};
use crate::{
    grid::{Cell, Grid},
    level::model::{Level, terrain},
};

pub(super) fn resize(level: &mut Level, width: i32, height: i32) {
    let new = Grid::tiled(level.grid.tiling(), width, height);
    let old = std::mem::replace(&mut level.grid, new);
    let old_goals = std::mem::take(&mut level.goals);
    level.start = Cell::new(level.start.x.min(width - 1), level.start.y.min(height - 1));
    for cell in level.grid.cells().filter(|&cell| old.contains(cell)) {
        level.grid.set_solid(cell, old.is_solid(cell) && cell != level.start);
        // The old boundary is not copied as a wall, because it would cut off the new cells.
        for (side, _) in old.tiling().neighbours(cell).filter(|&(_, next)| old.contains(next)) {
            level.grid.set_wall(cell, side, old.has_wall(cell, side));
        }
        if let Some(mark) = old_goals.mark(cell).filter(|_| cell != level.start) {
            level.goals.insert(cell, mark);
        }
    }
    terrain::copy_terrain_and_portals(&old, &mut level.grid, |cell| cell);
    terrain::clear_under_marks(level);
    placement::refit(level);
    graph::refit(level);
}
