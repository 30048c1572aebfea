//! Finds the cells in a picture: without its margin, and at its smallest exact scale.

use std::ops::Range;

use super::mask::Mask;
use crate::{
    grid::Grid,
    level::{
        model::limits,
        text::{Diagnostic, Source},
    },
};

/// A rectangle of pixels.
#[derive(PartialEq)]
struct Area {
    columns: Range<usize>,
    rows: Range<usize>,
}

/// Adds to `inferred` what was dropped and how large a cell is.
pub(super) fn grid_of(
    source: &Source,
    mask: &Mask,
    inferred: &mut Vec<String>,
) -> Result<Grid, Diagnostic> {
    let whole = Area { columns: 0..mask.width, rows: 0..mask.height() };
    let area = match solid_bounds(mask) {
        Some(bounds) if bounds != whole && is_border(mask, &bounds) => {
            inferred.push("the margin is dropped".to_owned());
            bounds
        }
        _ => whole,
    };
    let scale = scale_of(mask, &area);
    inferred.push(match scale {
        1 => "a pixel is a cell".to_owned(),
        _ => format!("a cell is {scale}x{scale} pixels"),
    });
    let (width, height) = (area.columns.len() / scale, area.rows.len() / scale);
    if width.max(height) > limits::SIDE {
        let message = format!(
            "the picture has {width}x{height} cells, which is past the limit of {} a side",
            limits::SIDE
        );
        return Err(Diagnostic::error(&source.name, message).with_help(
            "a pixel is a cell unless the picture is an exact enlargement, so scale it down",
        ));
    }
    let mut grid = Grid::new(width as i32, height as i32);
    for cell in grid.cells() {
        let row = mask.row(area.rows.start + cell.y as usize * scale);
        grid.set_solid(cell, row[area.columns.start + cell.x as usize * scale]);
    }
    Ok(grid)
}

/// The smallest rectangle that holds every solid pixel.
fn solid_bounds(mask: &Mask) -> Option<Area> {
    let blank = vec![false; mask.width];
    let is_filled = |&y: &usize| mask.row(y) != blank;
    let rows = (0..mask.height()).find(is_filled)?..(0..mask.height()).rfind(is_filled)? + 1;
    let (mut left, mut right) = (mask.width, 0);
    for row in rows.clone().map(|y| mask.row(y)) {
        if row[..left] != blank[..left] {
            left = row.iter().position(|&solid| solid)?;
        }
        if row[right..] != blank[right..] {
            right = row.iter().rposition(|&solid| solid)? + 1;
        }
    }
    Some(Area { columns: left..right, rows })
}

/// Whether the area's edge is a wall around some ground, closed but for its entrances. Otherwise
/// what lies outside is no margin, but open ground around obstacles.
fn is_border(mask: &Mask, Area { columns, rows }: &Area) -> bool {
    let row = |y| &mask.row(y)[columns.clone()];
    let column = |x: usize| rows.clone().map(|y| mask.row(y)[x]).collect::<Vec<_>>();
    let (left, right) = (column(columns.start), column(columns.end - 1));
    let sides = [row(rows.start), row(rows.end - 1), &left, &right];
    let open = |side: &[bool]| side.iter().filter(|&&solid| !solid).count();
    let gaps = |side: &[bool]| side.windows(2).filter(|pair| pair[0] && !pair[1]).count();
    let total = |count: &dyn Fn(&[bool]) -> usize| sides.into_iter().map(count).sum::<usize>();
    sides.iter().all(|side| 2 * open(side) < side.len())
        && (total(&gaps) <= 2 || 10 * total(&open) <= total(&<[bool]>::len))
        && rows.clone().any(|y| row(y).contains(&false))
}

/// The side of the largest squares of one kind that tile the area.
fn scale_of(mask: &Mask, Area { columns, rows }: &Area) -> usize {
    let row = |y| &mask.row(rows.start + y)[columns.clone()];
    let (mut scale, mut is_blank) = (gcd(columns.len(), rows.len()), true);
    for y in (0..rows.len()).filter(|&y| y == 0 || row(y) != row(y - 1)) {
        let pixels = row(y);
        scale = gcd(scale, y);
        is_blank &= y == 0;
        for x in (1..pixels.len()).filter(|&x| pixels[x] != pixels[x - 1]) {
            scale = gcd(scale, x);
            is_blank = false;
        }
        if scale == 1 {
            break;
        }
    }
    // A blank picture shows no scale.
    if is_blank { 1 } else { scale }
}

fn gcd(a: usize, b: usize) -> usize {
    if a == 0 { b } else { gcd(b % a, a) }
}
