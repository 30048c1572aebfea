//! Passes over the size above a drawing, and the numbers below it.

use std::ops::Range;

use super::{
    kind::Kind,
    lines::{Line, Lines},
    margins::Margins,
    numbers::{footer_length, is_goals, is_listed, is_plain, is_side},
    sheet::Sheet,
};
use crate::{
    level::{
        formats::size_header::{self, MOST_LINES},
        text::{Diagnostic, ReadOptions, Source},
    },
    wording::counted,
};

const NUMBERS_BELOW: &str = "the numbers below the drawing are passed over";

/// Cuts the drawing into cells, without the numbers above and below it.
pub(super) fn sheet_within<'text>(
    source: &'text Source,
    lines: &Lines<'text>,
    options: &ReadOptions,
) -> Result<Sheet<'text>, Diagnostic> {
    let (all, mut room) = (&lines.filled[..], lines.room.clone());
    if Kind::asked_for(options) == Some(Kind::Plain) {
        return Sheet::cut(source, all, room, options);
    }
    let (rows, footer) = all.split_at(all.len() - footer_length(all));
    room.end = footer.first().map_or(room.end, |line| line.offset);
    let mut sheet = sheet_below(source, rows, room, options)?;
    sheet.inferred.extend(footer.first().map(|_| NUMBERS_BELOW.to_owned()));
    Ok(sheet)
}

fn sheet_below<'text>(
    source: &'text Source,
    all: &[Line<'text>],
    room: Range<usize>,
    options: &ReadOptions,
) -> Result<Sheet<'text>, Diagnostic> {
    let (end, whole) = (room.end, || Sheet::cut(source, all, room.clone(), options));
    let header: Vec<Vec<usize>> = all.iter().take(MOST_LINES).map_while(numbers).collect();
    let (above, mut rows) = all.split_at(header.len());
    if rows.is_empty() || above.iter().all(|line| is_goals(line, &rows[0])) {
        return whole();
    }
    let is_listed = is_listed(&above[0], &rows[0]);
    let may_be_goals = is_plain(all) && !(is_listed && is_side(&rows[0], rows));
    // Where spaces are ground, only a first line that is the size is no row.
    let has_dots_for_ground = rows.iter().any(|row| row.text.contains('.'))
        && !rows.iter().any(|row| row.text.trim_start().contains(' '));
    let can_be_size = |sheet: &Sheet| {
        let (width, height) = (sheet.width, sheet.height());
        !may_be_goals
            || has_dots_for_ground && is_listed
            || header[0] == [width, height]
            || header[0] == [height, width]
    };
    // Contests end their input with zeros, and some list cells below the drawing.
    let is_footer = |line: &&Line| numbers(line).is_some_and(|numbers| numbers.len() > 1);
    let footer = rows[1..].iter().rev().take(MOST_LINES).take_while(is_footer).count();
    let end = rows.get(rows.len() - footer).map_or(end, |line| line.offset);
    rows = &rows[..rows.len() - footer];
    let last = above[above.len() - 1];
    let below = last.offset + last.text.len()..end;
    let cut = |options| Sheet::cut(source, rows, below.clone(), options);
    let explained = |mut sheet: Sheet<'text>| {
        let clause = size_header::explain(&header, sheet.width, sheet.height());
        sheet.inferred.insert(0, clause.filter(|_| can_be_size(&sheet))?);
        sheet.inferred.extend((footer > 0).then(|| NUMBERS_BELOW.to_owned()));
        sheet.margins = Margins::default();
        Some(sheet)
    };
    let likeliest = cut(options);
    let size = likeliest.as_ref().map(|sheet| (sheet.width, sheet.height())).map_err(Clone::clone);
    // The size settles whether spaces between or around the cells are ground.
    let spaced = Kind::Spaced.chosen(options);
    let found = (likeliest.ok().and_then(explained))
        .or_else(|| cut(&spaced).ok().and_then(explained))
        .or_else(|| Sheet::verbatim(source, below.clone()).and_then(explained));
    if let Some(sheet) = found {
        return Ok(sheet);
    }
    let (width, height) = size?;
    let first = above[0].text.trim_start();
    let is_pair = header[0].len() > 1 && !first.contains("  ");
    let is_sealed_off = width > 2 && rows[0].text.trim_start().chars().all(|sign| sign == '#');
    if !is_pair && (may_be_goals || !is_sealed_off) && !first.contains('0') {
        // Goals that are placed by spaces show that those are ground, even at the left edge.
        let plain = || Sheet::cut(source, all, room.clone(), &Kind::Plain.chosen(options));
        return if may_be_goals && !is_listed { plain() } else { whole() };
    }
    let message = format!(
        "this looks like a size, but the drawing has {} of {}",
        counted(height, "row"),
        counted(width, "cell")
    );
    let error = source.error_at(above[0].offset, message);
    if may_be_goals {
        let warning = error.with_help("its digits count as goals: if it is a size, mend it");
        let mut sheet = whole()?;
        sheet.warnings.push(warning.into_warning());
        return Ok(sheet);
    }
    Err(error
        .with_help("mend or remove it, or give `--read-as plain-blocks` if it is a row of goals")
        .with_choice("The numbers are goals", Kind::Plain.chosen(options)))
}

/// The numbers on a line that holds a few and nothing else, as in `7 11` or `11x7`.
fn numbers(line: &Line) -> Option<Vec<usize>> {
    let text = line.text.trim_start();
    let words = text.split([' ', '\t', ',', ';', 'x', '×']).filter(|word| !word.is_empty());
    let number = |word: &str| word.parse().ok().filter(|_| !word.starts_with('+'));
    let numbers: Vec<usize> = words.take(7).map(number).collect::<Option<_>>()?;
    (numbers.len() < 7 && text.starts_with(|c: char| c.is_ascii_digit())).then_some(numbers)
}
