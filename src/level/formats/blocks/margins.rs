//! Decides whether the spaces beside a drawing are a corridor or a margin.

use super::{kind::Kind, legend::Legend, lines::Line, sheet::Sheet};
use crate::{
    grid::{Cell, Grid},
    level::{
        model::limits,
        text::{Diagnostic, ReadOptions, Source},
    },
    search::Flood,
};

/// The columns of spaces that were left out on each side of a drawing.
#[derive(Clone, Copy, Default)]
pub(super) struct Margins {
    pub left: usize,
    pub right: usize,
}

/// The length of the rows with their trailing spaces, if that is the same for all.
pub(super) fn padded_width(source: &Source, rows: &[Line]) -> Option<usize> {
    let mut widths = rows.iter().filter(|row| !row.text.is_empty()).map(|row| {
        let after = &source.text.as_bytes()[row.offset + row.text.len()..];
        let spaces = after.iter().take(limits::SIDE).take_while(|&&byte| byte == b' ').count();
        matches!(after.get(spaces), None | Some(b'\n')).then(|| row.text.chars().count() + spaces)
    });
    let width = widths.next()??;
    (width <= limits::SIDE && widths.all(|other| other == Some(width))).then_some(width)
}

/// Keeps the trailing spaces where they are a corridor, and tells of any other margin that may be
/// one. Plain blocks never keep them, since RON does not.
pub(super) fn settle(
    sheet: &mut Sheet,
    legend: &Legend,
    is_plain: bool,
    options: &ReadOptions,
) -> Result<(), Diagnostic> {
    if !legend.has_spaces_for_ground || sheet.width >= limits::SIDE {
        return Ok(());
    }
    let Margins { left, right } = sheet.margins;
    let verbatim = Kind::Verbatim.chosen(options);
    let side = Side::at(sheet, legend, sheet.width - 1);
    if right > 0 && side.has_openings_apart {
        let is_needed = reaches_more(sheet, legend, Margins { left: 0, right: 1 });
        if !is_plain && (is_needed || !side.is_wall) {
            sheet.widen(right)?;
            sheet.inferred.push("the spaces that end the rows are open ground".to_owned());
        } else if is_needed {
            let message = "a goal is cut off, since the spaces that end the rows are not ground";
            let warning = (sheet.error(Cell::new(sheet.width as i32, 0), message))
                .with_help("if they are, give `--read-as verbatim-blocks`");
            sheet.warnings.push(warning.into_warning());
        }
    }
    let side = Side::at(sheet, legend, 0);
    if left == 0 || !side.has_openings_apart || options.read_as.is_some() {
        return Ok(());
    }
    if reaches_more(sheet, legend, Margins { left: 1, right: 0 }) {
        let message = "the spaces that start the rows may be an indent, or the only way to a goal";
        return Err(sheet
            .error(Cell::default(), message)
            .with_help("give `--read-as verbatim-blocks` for ground, or `--read-as blocks`")
            .with_choice("The spaces are ground", verbatim)
            .with_choice("The spaces are an indent", Kind::Dialect.chosen(options)));
    }
    if !side.is_wall {
        sheet.inferred.push("`--read-as verbatim-blocks` makes the indent a corridor".to_owned());
    }
    Ok(())
}

/// The first or the last column of a drawing.
struct Side {
    /// Whether a corridor beside it would join anything.
    has_openings_apart: bool,
    /// Whether it is solid from end to end, but for an entrance and an exit.
    is_wall: bool,
}

impl Side {
    fn at(sheet: &Sheet, legend: &Legend, x: usize) -> Self {
        let is_solid = |y| sheet.get(Cell::new(x as i32, y as i32)) == Some(legend.wall);
        let solid: Vec<bool> = (0..sheet.height()).map(is_solid).collect();
        let openings = solid.split(|&is_solid| is_solid).filter(|run| !run.is_empty()).count();
        Self {
            has_openings_apart: openings > 1,
            is_wall: openings <= 2 && solid[0] && solid[solid.len() - 1],
        }
    }
}

/// Whether these columns of ground beside the drawing let the start reach more goals.
fn reaches_more(sheet: &Sheet, legend: &Legend, margins: Margins) -> bool {
    let reached = |Margins { left, right }| {
        let mut grid = Grid::new((left + sheet.width + right) as i32, sheet.height() as i32);
        let cells = || sheet.cells().map(|(at, sign)| (Cell::new(at.x + left as i32, at.y), sign));
        cells().for_each(|(cell, sign)| grid.set_solid(cell, sign == legend.wall));
        let (start, _) = cells().find(|(_, sign)| legend.starts.contains(sign))?;
        let flood = Flood::new(&grid, start);
        let goals = cells().filter(|(_, sign)| legend.goals.contains(sign));
        Some(goals.filter_map(|(goal, _)| flood.moves_to(goal)).count())
    };
    reached(margins) > reached(Margins::default())
}
