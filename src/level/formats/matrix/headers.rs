//! Drops what surrounds the cells of a matrix: a size, labels, and a spreadsheet's empty fields.

use super::{
    extent::Extent,
    names::{COSTS_NAMES, WALLS_NAMES, read_as},
    rows::{Row, not_a_number, too_large},
    tokens::{Entry, words},
};
use crate::level::{
    formats::size_header::{self, MOST_LINES},
    model::limits,
    text::{Diagnostic, ReadOptions, Source},
};

/// Leaves a rectangle that is not empty, and says what was dropped.
pub(super) fn trim(
    source: &Source,
    rows: &mut Vec<Row>,
    options: &ReadOptions,
) -> Result<Vec<String>, Diagnostic> {
    let mut inferred = Vec::new();
    let entries = || rows.iter().flat_map(Row::values);
    // In a spreadsheet, people often type the walls and leave the ground empty.
    let has_blank_ground = entries().all(|entry| entry != Entry::Number(0.0))
        && entries()
            .filter(|entry| matches!(entry, Entry::Number(_)))
            .all(|e| e == Entry::Number(1.0))
        && rows.iter().any(|row| row.values().rev().skip(1).any(|entry| entry == Entry::Blank));
    if has_blank_ground {
        let width = rows.iter().map(|row| row.entries.len()).max().unwrap_or_default();
        for row in rows.iter_mut() {
            row.entries.resize(width, (row.offset(width) as u32, Entry::Blank));
            let blanks = row.entries.iter_mut().filter(|(_, entry)| *entry == Entry::Blank);
            blanks.for_each(|(_, entry)| *entry = Entry::Number(0.0));
        }
        inferred.push("an empty field is 0".to_owned());
    }
    for row in rows.iter_mut() {
        while row.entries.pop_if(|(_, entry)| *entry == Entry::Blank).is_some() {}
    }
    rows.retain(|row| !row.entries.is_empty());
    if rows.is_empty() {
        return Err(source.error_at(0, "there is no number in this file"));
    }
    inferred.extend(drop_labels(source, rows, options)?);
    let is_blank = |row: &Row, column: usize| row.entries[column].1 == Entry::Blank;
    let margin =
        (0..rows[0].entries.len()).take_while(|&x| rows.iter().all(|row| is_blank(row, x))).count();
    for row in rows.iter_mut() {
        row.entries.drain(..margin);
    }
    inferred.extend(drop_size(source, rows)?);
    check_shape(source, rows)?;
    Ok(inferred)
}

/// Whether the entries count up from 0 or 1.
fn is_count(entries: impl Iterator<Item = Entry>) -> bool {
    let mut entries = entries.peekable();
    let first = u32::from(entries.peek() == Some(&Entry::Number(1.0)));
    entries.zip(first..).all(|(entry, number)| entry == Entry::Number(number.into()))
}

/// pandas numbers the columns, and usually the rows too.
fn drop_labels(
    source: &Source,
    rows: &mut Vec<Row>,
    options: &ReadOptions,
) -> Result<Option<String>, Diagnostic> {
    let [first, body @ ..] = &rows[..] else { return Ok(None) };
    let width = body.first().map_or(0, |row| row.entries.len());
    let corner = usize::from(first.entries[0].1 == Entry::Blank);
    let labels = first.entries.len() - corner;
    if labels < 2 || !is_count(first.values().skip(corner)) {
        return Ok(None);
    }
    let has_row_labels = labels + 1 == width
        && body.iter().all(|row| row.entries.len() == width)
        && is_count(body.iter().map(|row| row.entries[0].1))
        && (corner == 1 || body.len() > 2);
    if has_row_labels {
        rows.remove(0);
        for row in rows {
            row.entries.remove(0);
        }
        Ok(Some("the first row and column are labels".to_owned()))
    } else if labels == width && has_column_labels(source, first, body, options)? {
        rows.remove(0);
        Ok(Some("the first row is labels".to_owned()))
    } else {
        Ok(None)
    }
}

/// Whether a first row that counts up is labels and not costs.
fn has_column_labels(
    source: &Source,
    first: &Row,
    body: &[Row],
    options: &ReadOptions,
) -> Result<bool, Diagnostic> {
    let ([zero, one], width) = ([0.0, 1.0].map(Entry::Number), first.entries.len());
    let entries = || body.iter().flat_map(Row::values);
    let is_maze = entries().all(|entry| entry == zero || entry == one)
        && entries().any(|entry| entry == zero);
    let is_from_pandas = width > 3 && first.entries[0].1 != one;
    if width < 3 || !is_maze && !is_from_pandas {
        return Ok(false);
    }
    match options.read_as {
        Some(name) => Ok(WALLS_NAMES.contains(&name)),
        None if is_maze && is_from_pandas => Ok(true),
        None => Err(source
            .error_at(first.offset(0), "this row could number the columns, or be costs")
            .with_help("give `--read-as matrix` if it is labels, or else `--read-as costs`")
            .with_choice("The first row is labels", read_as(WALLS_NAMES, options))
            .with_choice("The first row is costs", read_as(COSTS_NAMES, options))),
    }
}

fn drop_size(source: &Source, rows: &mut Vec<Row>) -> Result<Option<String>, Diagnostic> {
    let width =
        rows[rows.len() / 2..].iter().map(|row| row.entries.len()).max().unwrap_or_default();
    let whole = |entry| match entry {
        Entry::Number(number) if number >= 0.0 && number.fract() == 0.0 => Some(number as usize),
        _ => None,
    };
    let numbers = |row: &Row| row.values().map(whole).collect::<Option<Vec<usize>>>();
    let short = rows.iter().take(MOST_LINES).take_while(|row| row.entries.len() < width.min(7));
    let mut header: Vec<Vec<usize>> = short.map_while(numbers).collect();
    // Above two columns, a size is as long as a row.
    if header.is_empty() && width <= 2 && rows.len() > 2 {
        header.extend(numbers(&rows[0]));
    }
    // Below a matrix with a size, contests list cells or end with zeros.
    let is_footer = |row: &&Row| row.entries.len() < width.min(5);
    let below = rows[header.len()..].iter().skip(1).rev().take(MOST_LINES);
    let footer = if header.is_empty() { 0 } else { below.take_while(is_footer).count() };
    let height = rows.len() - header.len() - footer;
    // Digits that stand alone on a line were read one by one, as a packed row is.
    let joined = |(row, digits): (&Row, &Vec<usize>)| {
        let is_one_word = row.offset(digits.len()) - row.offset(0) + 1 == digits.len();
        if is_one_word {
            vec![
                digits
                    .iter()
                    .fold(0, |n: usize, &digit| n.saturating_mul(10).saturating_add(digit)),
            ]
        } else {
            digits.clone()
        }
    };
    let header: Vec<Vec<usize>> = rows.iter().zip(&header).map(joined).collect();
    let mut clause = size_header::explain(&header, width, height);
    if let Some(clause) = &mut clause {
        rows.drain(..header.len());
        rows.truncate(height);
        if footer > 0 {
            *clause += "; the numbers below the matrix are passed over";
        }
    } else if header.first().is_some_and(|first| first.len() <= 2 && first.iter().any(|&n| n > 1))
        && width > 2
    {
        let message =
            format!("this looks like a size, but the matrix has {height} rows of {width}");
        return Err(source.error_at(rows[0].offset(0), message).with_help("mend or remove it"));
    }
    Ok(clause)
}

fn check_shape(source: &Source, rows: &[Row]) -> Result<(), Diagnostic> {
    let width = rows[0].entries.len();
    if let Some(row) = rows.get(limits::SIDE) {
        return Err(too_large(source, row.offset(0), "rows"));
    }
    for row in rows {
        let length = row.entries.len();
        if length > limits::SIDE {
            return Err(too_large(source, row.offset(limits::SIDE), "columns"));
        } else if let Some(column) = row.values().position(|entry| entry == Entry::Blank) {
            let error = source.error_at(row.offset(column), "this field is empty");
            return Err(error.with_help("give every cell a number"));
        } else if length != width {
            let message = format!(
                "the rows do not line up: this one has {length} entries, and the first {width}"
            );
            return Err(source
                .error_at(row.offset(width), message)
                .with_help("give every cell a number"));
        }
    }
    Ok(())
}

/// Refuses a first row that has passed for a title because one of its entries is no number.
pub(super) fn check_heading(
    source: &Source,
    extent: &Extent,
    width: usize,
) -> Result<(), Diagnostic> {
    let Some((offset, line)) = extent.heading else { return Ok(()) };
    let mut entries: Vec<&str> = words(line).take(width + 1).collect();
    if let [word] = entries[..] {
        entries = word.split_inclusive(|_| true).take(width + 1).collect();
    }

    let numbers =
        entries.iter().filter(|word| matches!(Entry::of(word), Some(Entry::Number(_)))).count();
    match entries.iter().find(|word| Entry::of(word).is_none()) {
        Some(word) if entries.len() == width && 2 * numbers > width => {
            Err(not_a_number(source, offset + word.as_ptr().addr() - line.as_ptr().addr(), word))
        }
        _ => Ok(()),
    }
}

/// The offset of a heading that gives each column a name of its own, as a table of results does.
pub(super) fn named_columns(extent: &Extent, width: usize, is_binary: bool) -> Option<usize> {
    let (offset, line) = extent.heading?;
    let separator = [',', ';', '\t'].into_iter().find(|&separator| line.trim().contains(separator));
    let names: Vec<&str> = match separator {
        Some(separator) => {
            line.split(separator).filter_map(|field| words(field).next()).take(width + 1).collect()
        }
        // With spaces between the words, a title is as likely, so the numbers must decide.
        None if is_binary => return None,
        None => words(line).take(width + 1).collect(),
    };
    let is_numbered = |name: &&str| name.ends_with(|c: char| c.is_ascii_digit());
    let is_lettered =
        names.iter().take(26).zip('A'..).all(|(name, letter)| name.chars().eq([letter]));
    (names.len() == width && !is_lettered && !names.iter().all(is_numbered)).then_some(offset)
}
