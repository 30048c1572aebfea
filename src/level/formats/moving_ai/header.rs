//! The header of a Moving AI map, by which the format is also recognised.

use std::ops::Range;

use crate::level::{
    model::limits,
    text::{Diagnostic, Source, shortened},
};

const SHAPE: &str = "a map starts with the lines `type octile`, `height H`, `width W` and `map`";

pub(super) struct Header {
    pub width: Side,
    pub height: Side,
}

pub(super) struct Side {
    pub cells: usize,
    /// Where the number is in the text.
    pub span: Range<usize>,
}

/// The value on a line of two words, the first of which is `key`.
fn value<'line>(line: &'line str, key: &str) -> Option<&'line str> {
    let (first, rest) = line.trim_start().split_at_checked(key.len())?;
    let value = rest.trim_start();
    let is_pair = first.eq_ignore_ascii_case(key) && value.len() < rest.len();
    (is_pair && !value.contains(char::is_whitespace)).then_some(value)
}

fn is_type(line: &str) -> bool {
    value(line, "type").is_some_and(|kind| kind.eq_ignore_ascii_case("octile"))
}

pub(super) fn is_map(lines: &[&str]) -> bool {
    let has = |key| lines.iter().any(|line| value(line, key).is_some());
    lines.iter().any(|line| is_type(line)) || has("height") && (has("width") || has("type"))
}

/// Whether the lines start a scenario file.
pub(super) fn is_scenario_file(lines: &[&str]) -> bool {
    let is_scenario = |line: &str| {
        let words: Vec<&str> = line.split_whitespace().rev().take(9).collect();
        words.len() == 9 && words[..7].iter().all(|word| word.parse::<f64>().is_ok())
    };
    // Without a version line, the map's name sets a scenario apart from a row of a matrix.
    let names_map = |line: &str| {
        line.split_whitespace()
            .nth(1)
            .is_some_and(|word| word.len() > 1 && word.parse::<f64>().is_err())
    };
    let mut rest = lines.iter();
    rest.any(|line| value(line, "version").is_some())
        && rest.next().is_none_or(|line| is_scenario(line))
        || lines.last().is_some_and(|line| is_scenario(line) && names_map(line))
}

impl Header {
    /// Reads the header, and leaves `lines` at the map's first row.
    pub fn read<'text>(
        source: &Source,
        lines: &mut impl Iterator<Item = (usize, &'text str)>,
    ) -> Result<Self, Diagnostic> {
        let error = |offset, message| source.error_at(offset, message).with_help(SHAPE);
        let (mut width, mut height, mut has_begun) = (None, None, false);
        for (offset, line) in lines {
            let side = |number| Side::read(source, number, offset + line.len()).map(Some);
            if let Some(number) = value(line, "width") {
                width = side(number)?;
            } else if let Some(number) = value(line, "height") {
                height = side(number)?;
            } else if has_begun && line.trim_start().eq_ignore_ascii_case("map") {
                return Ok(Self {
                    width: width.ok_or_else(|| error(offset, "the map's width is missing"))?,
                    height: height.ok_or_else(|| error(offset, "the map's height is missing"))?,
                });
            } else if let Some(kind) = value(line, "type") {
                if !is_type(line) {
                    let message = format!("a map of type `{}` cannot be read", shortened(kind));
                    let error = source.error_at(offset + line.len() - kind.len(), message);
                    return Err(error.with_help("the only type that can is `octile`"));
                }
            } else if has_begun {
                return Err(error(offset, "this line does not belong in the header"));
            } else {
                // A line above the header is a title.
                continue;
            }
            has_begun = true;
        }
        Err(error(source.text.trim_end().len(), "the file ends before the map begins"))
    }
}

impl Side {
    fn read(source: &Source, number: &str, end: usize) -> Result<Self, Diagnostic> {
        let span = end - number.len()..end;
        if let Ok(cells @ 1..=limits::SIDE) = number.parse() {
            return Ok(Self { cells, span });
        }
        let message = format!("a side must be from 1 cell to the limit of {}", limits::SIDE);
        Err(source.error_at(span.start, message))
    }
}
