//! Explains text that is not RON at all: another language's comment, a title, or a bare row.

use std::ops::Range;

use super::outline::{self, Outline};
use crate::level::text::{Diagnostic, Source, is_prose};

/// What starts a comment in other languages.
const COMMENT_SIGNS: [&str; 5] = ["#", ";", "--", "%", "<!--"];

/// The true cause of a syntax error between the tokens `before` and `after`, if it is stray text.
pub(super) fn explain(
    source: &Source,
    outline: &Outline,
    (before, after): (&Range<usize>, &Range<usize>),
) -> Option<Diagnostic> {
    let starts = [before.start, after.start];
    (starts.iter().find_map(|&at| bare_row(source, outline, at)))
        .or_else(|| starts.iter().find_map(|&at| foreign_comment(source, at)))
        .or_else(|| text_above(source, after.start))
}

/// The parts of a line before and after an offset.
fn line_around(text: &str, at: usize) -> (&str, &str) {
    let (head, tail) = text.split_at(at);
    (head.rsplit('\n').next().unwrap_or_default(), tail.split('\n').next().unwrap_or_default())
}

fn bare_row(source: &Source, outline: &Outline, at: usize) -> Option<Diagnostic> {
    let (head, row) = line_around(&source.text, at);
    let is_drawn = |c: char| "#.+-|oSG \",".contains(c) || c.is_ascii_digit();
    let is_row = outline.field_at(at).is_some_and(|field| field.name == "map")
        && head.trim().is_empty()
        && row.starts_with(['#', '.', '+', '|'])
        && row.chars().all(is_drawn)
        && row.matches('"').count() < 2;
    is_row.then(|| {
        source
            .error_at(at, "this row of the map is not in quotes")
            .with_help("write each row as a string with a comma after it, as in `\"#S.G#\",`")
    })
}

fn foreign_comment(source: &Source, at: usize) -> Option<Diagnostic> {
    let (head, rest) = line_around(&source.text, at);
    let sign = COMMENT_SIGNS.into_iter().find(|sign| rest.starts_with(sign))?;
    // After a value, a semicolon more likely stands for a comma.
    let is_separator = sign == ";" && !head.trim().is_empty() && !head.trim_end().ends_with(',');
    (!rest.starts_with("#![") && !is_separator).then(|| {
        source
            .error_at(at, format!("`{sign}` does not start a comment in RON"))
            .with_help(format!("write `//` in place of `{sign}`"))
    })
}

/// Finds words above the level's opening bracket. Only a single title is passed over.
fn text_above(source: &Source, until: usize) -> Option<Diagnostic> {
    let code = outline::skip_attributes(&source.text);
    let at = source.text.len() - code.len();
    let (line, rest) = code.split_once('\n')?;
    let is_words = is_prose(line) || line.chars().all(|c| c.is_alphanumeric() || c == ' ');
    let is_code = line.trim_end().ends_with(['(', '[', '{', ',']) || line.starts_with('(');
    let opens = |line: &str| outline::opens_level(line);
    (at <= until && is_words && !is_code && !opens(code) && rest.lines().take(64).any(opens)).then(
        || {
            source
                .error_at(at, "there is text above the level's opening bracket")
                .with_help("start each such line with `//`, or put the text in `description`")
        },
    )
}
