//! Reads a Moving AI map.

use super::{
    ground::Ground,
    header::{self, Header},
};
use crate::{
    grid::{Direction, Grid},
    level::{
        drawing::pick_start_and_goal,
        model::{Drawing, Level},
        text::{Diagnostic, RowSpan, Source, content_lines, opening_lines},
    },
};

/// Also claims a scenario file, which is easily given by mistake, so that [`read`] can say so.
pub(super) fn recognises(source: &Source) -> bool {
    let opening = opening_lines(source);
    header::is_map(&opening) || header::is_scenario_file(&opening)
}

/// The level, and where its rows are in the text.
pub(super) fn read(source: &Source) -> Result<(Level, Vec<RowSpan>), Diagnostic> {
    let opening = opening_lines(source);
    if !header::is_map(&opening) && header::is_scenario_file(&opening) {
        let message = "this is a Moving AI scenario file, not a level";
        return Err(Diagnostic::error(&source.name, message)
            .with_help("it lists routes on a map: give the `.map` file that it belongs to"));
    }
    let mut lines = content_lines(source);
    let header = Header::read(source, &mut lines)?;
    let (width, height) = (header.width.cells, header.height.cells);
    let mut ground = Vec::with_capacity(width * height);
    let mut rows = Vec::new();
    for (offset, line) in lines {
        let row = line.trim_start();
        let offset = offset + line.len() - row.len();
        if rows.len() == height {
            let message = format!("the map has more rows than its height of {height}");
            return Err(source.error_at(offset, message));
        }
        for (column, character) in row.char_indices().take(width) {
            ground.push(Ground::of(character).ok_or_else(|| {
                source
                    .error_at(
                        offset + column,
                        format!("unknown character in the map: `{character}`"),
                    )
                    .with_help(
                        "`.`, `G`, `S`, `E` and `B` are open, `@`, `O` and `T` solid, and `W` is water",
                    )
            })?);
        }
        if row.len() != width {
            let message = format!("the rows do not line up: the map's width is {width}");
            return Err(source.error_at(offset + row.len().min(width), message));
        }
        rows.push(RowSpan { bytes: offset..offset + width, is_literal: true });
    }
    if rows.len() < height {
        let message = format!("the map ends after {} of its {height} rows", rows.len());
        return Err(source.error_at(source.text.trim_end().len(), message));
    }
    let grid = grid_of(Grid::new(width as i32, height as i32), &ground);
    let (start, goals) = pick_start_and_goal(&grid)
        .ok_or_else(|| source.error_at(rows[0].bytes.start, "the map has no open cell"))?;
    let level = Level { goals, ..Level::new(Drawing::Blocks, grid, start) };
    Ok((level, rows))
}

fn grid_of(mut grid: Grid, ground: &[Ground]) -> Grid {
    for (cell, &here) in grid.cells().zip(ground) {
        grid.set_solid(cell, here == Ground::Solid);
        for side in [Direction::North, Direction::West] {
            let next = cell.neighbour(side);
            if here != Ground::Solid && grid.is_open(next) && ground[grid.index(next)] != here {
                grid.set_wall(cell, side, true);
            }
        }
    }
    grid
}
