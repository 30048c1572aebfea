//! Moving AI benchmark maps: a header, then one character to a cell.

mod ends;
mod header;
mod scenarios;
mod write;

pub(super) use ends::pick_ends;
pub(super) use header::{is_scenario_file, recognises};
pub(crate) use scenarios::{Scenario, Scenarios};
pub(super) use write::{rewrite, water_in, write};

use self::header::Header;
use super::{
    Diagnostic, Drawing, Format, Level, bare, document::Parsed, drawing::RowSpan, source::Source,
};
use crate::grid::{Direction, Grid};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ground {
    Land,
    /// Joined only to water.
    Water,
    Solid,
}

impl Ground {
    fn of(character: char) -> Option<Self> {
        match character.to_ascii_uppercase() {
            '.' | 'G' | 'S' => Some(Self::Land),
            'W' => Some(Self::Water),
            '@' | 'O' | 'T' => Some(Self::Solid),
            _ => None,
        }
    }
}

pub(super) fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    let mut lines = bare::content(source);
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
                        "`.`, `G` and `S` are open, `@`, `O` and `T` solid, and `W` is water",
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
    let (start, goals) = pick_ends(&grid)
        .ok_or_else(|| source.error_at(rows[0].bytes.start, "the map has no open cell"))?;
    let level = Level { goals, ..Level::new(Drawing::Blocks, grid, start) };
    Ok(Parsed { level, format: Format::MovingAi, warnings: Vec::new(), rows })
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
