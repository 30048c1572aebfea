//! Steps that formats share when they drop what they cannot hold.

use crate::{
    grid::Tiling,
    level::model::{Drawing, Level, RedrawError, terrain},
};

/// The level as a walls drawing.
pub(in crate::level::formats) fn in_walls(level: &Level) -> Result<Level, RedrawError> {
    if level.grid.tiling() == Tiling::Square {
        level.redrawn_as(Drawing::Walls)
    } else {
        // Hexagons and triangles can be drawn with both thin walls and solid cells.
        Ok(Level { drawing: Drawing::Walls, ..level.clone() })
    }
}

/// Keeps only what a drawing shows without a legend: walls, blocks, the start and the goals.
pub(in crate::level::formats) fn drawing_only(level: Level) -> Level {
    let Level { drawing, grid, start, mut goals, .. } = level;
    // A cell has room for one mark.
    goals.remove(start);
    Level { goals, ..Level::new(drawing, terrain::without_terrain_and_portals(grid), start) }
}
