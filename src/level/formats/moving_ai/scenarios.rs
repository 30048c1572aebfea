//! A Moving AI scenario file: routes on one map, each with its cheapest length.

use std::str::FromStr;

use crate::{
    grid::{Cell, Grid},
    level::text::{Diagnostic, Source, content_lines, is_prose, shortened},
};

const SHAPE: &str = "after an optional `version 1`, each line holds bucket, map, width, height, \
                     start x, start y, goal x, goal y and length";
/// How far a cost may be from a scenario's length, which the files round.
const TOLERANCE: f64 = 0.01;

pub(crate) struct Scenario {
    /// The line number in the file, counted from 1.
    pub line: usize,
    pub from: Cell,
    pub to: Cell,
    pub length: f64,
}

impl Scenario {
    pub fn is_met_by(&self, cost: f64) -> bool {
        (cost - self.length).abs() <= TOLERANCE
    }
}

pub(crate) struct Scenarios {
    /// The scenarios, of which there is at least one.
    pub list: Vec<Scenario>,
    pub warning: Option<Diagnostic>,
}

impl Scenarios {
    /// The map name in each line is often out of date, so only its size is checked against `grid`.
    pub(in crate::level) fn read(source: &Source, grid: &Grid) -> Result<Self, Diagnostic> {
        let mut lines = content_lines(source).peekable();
        lines.next_if(|(_, text)| {
            let numbers = words(text).filter(|(_, word)| word.parse::<f64>().is_ok());
            version_in(text).is_none() && is_prose(text) && numbers.take(5).count() < 5
        });
        let (offset, first) =
            lines.next_if(|(_, text)| version_in(text).is_some()).unwrap_or_default();
        if let Some(version) = version_in(first).filter(|version| !["1", "1.0"].contains(version)) {
            let message =
                format!("this is version {}, and only version 1 can be read", shortened(version));
            return Err(source.error_at(offset, message).with_help(SHAPE));
        }
        let (mut list, mut warning, mut line, mut counted) = (Vec::new(), None, 1, 0);
        for (offset, text) in lines {
            line += source.text[counted..offset].matches('\n').count();
            counted = offset;
            let (scenario, (width, height)) = Line { source, offset, text }.read(line)?;
            if warning.is_none() && (width, height) != (grid.width(), grid.height()) {
                let (across, down) = (grid.width(), grid.height());
                let message = format!(
                    "this is for a map of {width}x{height}, and the map given is {across}x{down}"
                );
                warning = Some(source.error_at(offset, message).into_warning());
            }
            list.push(scenario);
        }
        if list.is_empty() {
            return Err(source.error_at(offset, "the file has no scenarios").with_help(SHAPE));
        }
        Ok(Self { list, warning })
    }
}

fn version_in(line: &str) -> Option<&str> {
    let mut words = line.split_whitespace();
    words.next().filter(|word| word.eq_ignore_ascii_case("version")).and(words.next())
}

/// Each word with its offset in the line, from the last to the first.
fn words(line: &str) -> impl Iterator<Item = (usize, &str)> {
    line.split_whitespace().rev().map(|word| (word.as_ptr().addr() - line.as_ptr().addr(), word))
}

struct Line<'text> {
    source: &'text Source,
    offset: usize,
    text: &'text str,
}

impl Line<'_> {
    /// Parses the scenario and its map's size. Fields are counted from the right, because the map's
    /// path can contain spaces.
    fn read(&self, line: usize) -> Result<(Scenario, (i32, i32)), Diagnostic> {
        let fields: Vec<_> = words(self.text).take(9).collect();
        let [length, to_y, to_x, from_y, from_x, height, width, map, _] = fields[..] else {
            let message = format!("this line has {} of a scenario's 9 fields", fields.len());
            return Err(self.error(self.text.len(), message));
        };
        // An extra field would shift all the others, so it is an error.
        if map.1.parse::<i32>().is_ok() && words(self.text).nth(9).is_some() {
            return Err(self.error(length.0, "this line has more than 9 fields".to_owned()));
        }
        let whole = |word| self.number(word, "a whole number", |_: &i32| true);
        let size = (whole(width)?, whole(height)?);
        let from = Cell::new(whole(from_x)?, whole(from_y)?);
        let to = Cell::new(whole(to_x)?, whole(to_y)?);
        let is_length = |length: &f64| length.is_finite() && *length >= 0.0;
        let length = self.number(length, "a length, such as 6.83", is_length)?;
        Ok((Scenario { line, from, to, length }, size))
    }

    fn number<Number: FromStr>(
        &self,
        (at, word): (usize, &str),
        kind: &str,
        fits: impl Fn(&Number) -> bool,
    ) -> Result<Number, Diagnostic> {
        let number = word.parse().ok().filter(fits);
        number.ok_or_else(|| self.error(at, format!("`{}` is not {kind}", shortened(word))))
    }

    fn error(&self, at: usize, message: String) -> Diagnostic {
        self.source.error_at(self.offset + at, message).with_help(SHAPE)
    }
}
