//! Writes a Moving AI map, new or over an old one.

use super::{Ground, header::Header};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{Level, bare, drawing::RowSpan, patch::Patch, source::Source},
};

/// Which cells must be water for the thin walls to be exactly its shores, if any choice does it.
/// Land and water could swap, so `was_water` decides, and otherwise the smaller part is water.
pub(in crate::level) fn water_in(
    grid: &Grid,
    was_water: impl Fn(Cell) -> Option<bool>,
) -> Option<Vec<bool>> {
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

/// Trees and swamp stay what they were wherever `old` still has the right kind of ground.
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

pub(in crate::level) fn write(level: &Level) -> String {
    let (width, height) = (level.grid.width(), level.grid.height());
    let rows = rows(&level.grid, &[]).join("\n");
    format!("type octile\nheight {height}\nwidth {width}\nmap\n{rows}\n")
}

/// The text of `source`, whose rows stand at `spans`, changed to hold `grid`.
pub(in crate::level) fn rewrite(source: &Source, spans: &[RowSpan], grid: &Grid) -> Option<String> {
    let header = Header::read(source, &mut bare::content(source)).ok()?;
    let old: Vec<&str> = spans.iter().map(|span| &source.text[span.bytes.clone()]).collect();
    let mut patch = Patch::new(&source.text);
    for (side, cells) in [(header.width, grid.width()), (header.height, grid.height())] {
        if side.cells != cells as usize {
            patch.replace(side.span, cells.to_string());
        }
    }
    patch.replace_lines(spans, &rows(grid, &old));
    Some(patch.finish())
}
