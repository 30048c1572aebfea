//! Writes a Moving AI map, new or over an old one.

use super::{ground::Ground, header::Header};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        drawing::pick_start_and_goal,
        formats::interface::{Rewrite, WriteError, lossy},
        model::{Drawing, Level, redraw},
        text::content_lines,
    },
};

pub(super) fn read_back(level: &Level) -> Result<Level, WriteError> {
    // Thin walls among blocks can stay if they are all shores between land and water.
    let blocks = if level.drawing == Drawing::Blocks && water_in(&level.grid, |_| None).is_some() {
        Level { grid: redraw::without_redundant_walls(&level.grid), ..level.clone() }
    } else {
        level.redrawn_as(Drawing::Blocks)?
    };
    let stored = lossy::drawing_only(blocks);
    let (start, goals) = pick_start_and_goal(&stored.grid).ok_or(WriteError::NoOpenCell)?;
    Ok(Level { start, goals, ..stored })
}

/// Splits the open cells into land and water so that the thin walls are exactly the shores, or
/// gives `None` if that is impossible. Within a region the two could be swapped, so `was_water`
/// decides, and failing that the smaller part is water.
fn water_in(grid: &Grid, was_water: impl Fn(Cell) -> Option<bool>) -> Option<Vec<bool>> {
    let mut water: Vec<Option<bool>> = vec![None; grid.cell_count()];
    for first in grid.cells().filter(|&cell| grid.is_open(cell)) {
        if water[grid.index(first)].is_some() {
            continue;
        }
        water[grid.index(first)] = Some(false);
        let (mut region, mut done, mut agreement) = (vec![first], 0, 0i64);
        while let Some(&cell) = region.get(done) {
            let is_water = water[grid.index(cell)]?;
            let (wanted, weight) = was_water(cell).map_or((false, 1), |was| (was, 1 << 24));
            agreement += if is_water == wanted { weight } else { -weight };
            for side in Direction::SQUARE.into_iter().filter(|&s| grid.is_open(cell.neighbour(s))) {
                let (next, kind) = (cell.neighbour(side), is_water != grid.has_wall(cell, side));
                match water[grid.index(next)].replace(kind) {
                    None => region.push(next),
                    Some(known) if known != kind => return None,
                    Some(_) => {}
                }
            }
            done += 1;
        }
        for &cell in region.iter().filter(|_| agreement < 0) {
            water[grid.index(cell)] = water[grid.index(cell)].map(|is_water| !is_water);
        }
    }
    Some(water.into_iter().map(|kind| kind == Some(true)).collect())
}

/// Draws the map. A character of `old`, such as a tree or swamp, is kept where it still stands for
/// the right kind of ground.
fn rows(grid: &Grid, old: &[&str]) -> Vec<String> {
    let old_at = |cell: Cell| {
        old.get(cell.y as usize)?.as_bytes().get(cell.x as usize).copied().map(char::from)
    };
    let was_water = |cell| {
        let ground = old_at(cell).and_then(Ground::of).filter(|&ground| ground != Ground::Solid);
        ground.map(|ground| ground == Ground::Water)
    };
    let water = water_in(grid, was_water).expect("the format holds this level");
    let character = |cell| {
        let open = if water[grid.index(cell)] { 'W' } else { '.' };
        let new = if grid.is_solid(cell) { '@' } else { open };
        old_at(cell).filter(|&old| Ground::of(old) == Ground::of(new)).unwrap_or(new)
    };
    let row = |y| (0..grid.width()).map(|x| character(Cell::new(x, y))).collect();
    (0..grid.height()).map(row).collect()
}

pub(super) fn write(level: &Level) -> Vec<u8> {
    let (width, height) = (level.grid.width(), level.grid.height());
    let rows = rows(&level.grid, &[]).join("\n");
    format!("type octile\nheight {height}\nwidth {width}\nmap\n{rows}\n").into()
}

pub(super) fn rewrite(request: &Rewrite) -> Result<String, WriteError> {
    let (source, wanted, grid) = (request.source, request.wanted, &request.new.grid);
    // Such a level can be stored only at twice its size, which no one expects of a save.
    if wanted.drawing == Drawing::Blocks && grid.width() != wanted.grid.width() {
        return Err(WriteError::WaterJoinsLand);
    }
    let header = Header::read(source, &mut content_lines(source))
        .map_err(|_| WriteError::WouldNotReadBack)?;
    let mut patch = request.patch();
    for (side, cells) in [(header.width, grid.width()), (header.height, grid.height())] {
        if side.cells != cells as usize {
            patch.replace(side.span, cells.to_string());
        }
    }
    patch.replace_lines(request.rows, &rows(grid, &request.old_rows()));
    Ok(patch.finish())
}
