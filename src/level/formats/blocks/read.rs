//! Makes a level of a drawing of blocks.

use super::{
    header,
    kind::Kind,
    legend::Legend,
    lines::{self, Lines},
    margins,
};
use crate::{
    grid::{Cell, Grid},
    level::{
        drawing,
        formats::interface::{Format, Parsed},
        model::{Drawing, GoalRule, Goals},
        text::{Diagnostic, ReadOptions, Source},
    },
};

/// `format_of` gives the format of each kind of drawing.
pub(in crate::level::formats) fn read(
    source: &Source,
    options: &ReadOptions,
    format_of: fn(Kind) -> Format,
) -> Result<Parsed, Diagnostic> {
    let lines = Lines::of(source, options)?;
    let mut sheet = header::sheet_within(source, &lines, options)?;
    let legend = Legend::of(&sheet, options)?;
    let mut around = Vec::from_iter(lines.has_rule.then(|| "a ruled line is no row".to_owned()));
    around.extend(lines.has_caption.then(|| "the text below is a caption".to_owned()));
    let is_plain = !legend.starts.is_empty() && legend.inferred.is_empty() && around.is_empty();
    margins::settle(&mut sheet, &legend, is_plain, options)?;
    let mut grid = Grid::new(sheet.width as i32, sheet.height() as i32);
    let (mut start, mut goals) = (None, Goals::default());
    for (cell, sign) in sheet.cells() {
        if sign == legend.wall {
            grid.set_solid(cell, true);
        } else if legend.goals.contains(&sign) {
            goals.insert(cell, if sign.is_ascii_digit() { sign } else { 'G' });
        } else if legend.starts.contains(&sign)
            && let Some(first) = start.replace(cell)
        {
            return Err(sheet
                .error(cell, format!("a second start: there is already one at {first}"))
                .with_help(format!("a level has exactly one `{}`", sign.to_ascii_uppercase())));
        }
    }
    // With no start to vouch for it, a file must not pass for a maze by a few stray characters.
    let has_body = sheet.width.min(sheet.height()) > 1
        || !lines.has_rule
            && sheet.width * sheet.height() > 2
            && sheet.cells().any(|(_, sign)| sign == '.');
    let is_numbers = sheet.cells().all(|(_, sign)| sign.is_ascii_digit() || "., ".contains(sign))
        && !goals.is_empty();
    let is_maze = start.is_some() || has_body && legend.has_ground && !is_numbers;
    if !is_maze && options.read_as.is_none() {
        return Err(lines::no_level(source));
    }
    let mut inferred = [&sheet.inferred[..], &legend.inferred, &around].concat();
    let kind = match Kind::asked_for(options) {
        _ if legend.is_pac_man => Kind::PacMan,
        Some(Kind::Verbatim) => Kind::Verbatim,
        _ if sheet.is_spaced() => Kind::Spaced,
        _ if is_plain && inferred.is_empty() => Kind::Plain,
        _ => Kind::Dialect,
    };
    if lines.has_title && kind != Kind::Plain {
        inferred.insert(0, "the text above is a title".to_owned());
    }
    let (mut level, ends) = drawing::with_ends(Drawing::Blocks, grid, start, goals)
        .ok_or_else(|| sheet.error(Cell::default(), "the drawing has no open cell to start in"))?;
    if legend.is_pac_man && !legend.goals.is_empty() {
        level.goal_rule = GoalRule::All;
    }
    let (rows, warnings) = (sheet.spans(), sheet.warnings);
    Ok(Parsed { warnings, rows, inferred, ends, ..Parsed::new(level, format_of(kind)) })
}
