//! Tells a size above a drawing from a row of numbered goals.

use super::{
    kind::Kind,
    lines::{Line, Lines},
    sheet::Sheet,
};
use crate::{
    level::{
        formats::size_header::{self, MOST_LINES},
        text::{Diagnostic, ReadOptions, Source},
    },
    wording::counted,
};

/// Cuts the drawing into cells, without its header if it has one.
pub(super) fn sheet_below<'text>(
    source: &'text Source,
    lines: &Lines<'text>,
    options: &ReadOptions,
) -> Result<Sheet<'text>, Diagnostic> {
    let (all, end) = (&lines.filled[..], lines.caption.unwrap_or(source.text.len()));
    let whole = || Sheet::cut(source, all, lines.start..end, options);
    let header: Vec<Vec<usize>> = all.iter().take(MOST_LINES).map_while(numbers).collect();
    let (above, mut rows) = all.split_at(header.len());
    // Digits as long as the next row are goals, as in a file that the program wrote.
    let is_goals = |line: &Line| {
        line.text.len() == rows[0].text.len() && line.text.bytes().all(|b| b.is_ascii_digit())
    };
    if rows.is_empty()
        || above.iter().all(is_goals)
        || Kind::asked_for(options) == Some(Kind::Plain)
    {
        return whole();
    }
    // Contests end their input with zeros, and some list cells below the drawing.
    let is_footer = |line: &&Line| numbers(line).is_some_and(|numbers| numbers.len() > 1);
    let footer = rows[1..].iter().rev().take(MOST_LINES).take_while(is_footer).count();
    let end = rows.get(rows.len() - footer).map_or(end, |line| line.offset);
    rows = &rows[..rows.len() - footer];
    let last = above[above.len() - 1];
    let room = last.offset + last.text.len()..end;
    let cut = |options| Sheet::cut(source, rows, room.clone(), options);
    let explained = |mut sheet: Sheet<'text>| {
        sheet.inferred.insert(0, size_header::explain(&header, sheet.width, sheet.height())?);
        let below =
            (footer > 0).then(|| "the numbers below the drawing are passed over".to_owned());
        sheet.inferred.extend(below);
        Some(sheet)
    };
    let likeliest = cut(options);
    let size = likeliest.as_ref().map(|sheet| (sheet.width, sheet.height())).map_err(Clone::clone);
    // The size settles whether spaces between or around the cells are ground.
    let spaced = Kind::Spaced.chosen(options);
    let found = (likeliest.ok().and_then(explained))
        .or_else(|| cut(&spaced).ok().and_then(explained))
        .or_else(|| Sheet::verbatim(source, room.clone()).and_then(explained));
    if let Some(sheet) = found {
        return Ok(sheet);
    }
    let (width, height) = size?;
    let first = above[0].text.trim_start();
    let is_pair = header[0].len() > 1 && !first.contains("  ");
    let is_sealed_off = width > 2 && rows[0].text.trim_start().chars().all(|sign| sign == '#');
    if !is_pair && !is_sealed_off && !first.contains('0') {
        return whole();
    }
    let message = format!(
        "this looks like a size, but the drawing has {} of {}",
        counted(height, "row"),
        counted(width, "cell")
    );
    Err(source
        .error_at(above[0].offset, message)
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
