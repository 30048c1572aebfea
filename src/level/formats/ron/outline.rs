//! Finds where a level's fields and rows are in the text, which `ron` does not report.
//!
//! The scan
//! runs first and enforces the limits, so `ron` never allocates for a file that breaks them. It
//! does not check the syntax.

use std::ops::Range;

use crate::level::{
    drawing,
    model::limits,
    text::{Diagnostic, RowSpan, Source},
};

/// The scan stops after this many fields. A level has far fewer, so `ron` will report an unknown or
/// repeated one.
const MOST_FIELDS: usize = 64;

const LONGEST_WORD: usize = 1000;

pub(super) struct Field<'text> {
    pub name: &'text str,
    pub value: Range<usize>,
}

#[derive(Default)]
pub(super) struct Outline<'text> {
    fields: Vec<Field<'text>>,
    /// The inside of each string in `map`.
    pub rows: Vec<RowSpan>,
}

impl<'text> Outline<'text> {
    pub fn scan(source: &'text Source) -> Result<Self, Diagnostic> {
        let text = source.text.as_str();
        let mut outline = Self::default();
        let mut depth: usize = 0;
        let mut previous = "";
        let mut open_field: Option<Field> = None;
        for span in tokens(text) {
            let token = &text[span.clone()];
            if token.len() > LONGEST_WORD
                && !token.starts_with(['"', '\''])
                && !token.ends_with(['"', '#'])
            {
                return Err(source.error_at(span.start, "this word or number is far too long"));
            }
            if depth == 1 && matches!(token, "," | ")") {
                outline.fields.extend(open_field.take());
                if outline.fields.len() == MOST_FIELDS {
                    break;
                }
            } else if let Some(field) = &mut open_field {
                let start = if field.value.is_empty() { span.start } else { field.value.start };
                field.value = start..span.end;
                if field.name == "map" && token.contains('"') {
                    if outline.rows.len() == limits::ROWS {
                        return Err(drawing::too_many_rows(source, span.start));
                    }
                    let row = string_contents(token, span.start);
                    check_length(source, &row)?;
                    outline.rows.push(row);
                }
            } else if depth == 1 && token == ":" {
                let name = previous.trim_start_matches("r#");
                open_field = Some(Field { name, value: span.end..span.end });
            }
            match token {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > limits::NESTING {
                let limit = limits::NESTING;
                let message = format!("brackets are nested deeper than the limit of {limit}");
                return Err(source.error_at(span.start, message));
            }
            previous = token;
        }
        outline.fields.extend(open_field);
        Ok(outline)
    }

    pub fn field(&self, name: &str) -> Option<&Field<'text>> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The field whose value holds this offset.
    pub fn field_at(&self, offset: usize) -> Option<&Field<'text>> {
        self.fields.iter().find(|field| (field.value.start..=field.value.end).contains(&offset))
    }

    /// The spans of the items in a field's list or map, without their commas.
    pub fn items(&self, text: &str, name: &str) -> impl Iterator<Item = Range<usize>> {
        let value = self.field(name).map_or(0..0, |field| field.value.clone());
        items_in(text, value)
    }

    pub fn value_offset(&self, name: &str) -> usize {
        self.field(name).map_or(0, |field| field.value.start)
    }
}

/// The spans of the items in the list or map that opens `value`, without their commas.
pub(super) fn items_in(text: &str, value: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut inside = tokens_in(text, value).skip(1);
    std::iter::from_fn(move || {
        let (mut item, mut depth): (Option<Range<usize>>, usize) = (None, 0);
        for token in inside.by_ref() {
            match &text[token.clone()] {
                "," | ")" | "]" | "}" if depth == 0 => break,
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
            item.get_or_insert(token.clone()).end = token.end;
        }
        item
    })
}

/// The offset of the value of `field` in an item, or of the item if it has no such field.
pub(super) fn value_offset(text: &str, item: &Range<usize>, field: &str) -> usize {
    let tokens = tokens_in(text, item.clone());
    let value = tokens.skip_while(|token| text[token.clone()] != *field).nth(2);
    value.map_or(item.start, |token| token.start)
}

/// The spans of strings, words and punctuation, without spaces and comments.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let rest = skip_trivia(&text[end..]);
        let start = text.len() - rest.len();
        end = start + token_length(rest)?;
        Some(start..end)
    })
}

pub(super) fn tokens_in(text: &str, span: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let start = span.start;
    tokens(&text[span]).map(move |token| start + token.start..start + token.end)
}

fn token_length(rest: &str) -> Option<usize> {
    let first = rest.chars().next()?;
    let hashes = rest.bytes().skip(1).take_while(|&byte| first == 'r' && byte == b'#').count();
    let is_word = |character: char| character.is_alphanumeric() || "_#".contains(character);
    let length = match first {
        'r' if rest[1 + hashes..].starts_with('"') => {
            let closing = format!("\"{}", "#".repeat(hashes));
            let body = hashes + 2;
            rest[body..].find(&closing).map(|at| body + at + closing.len())
        }
        '"' | '\'' => {
            let mut is_escaped = false;
            let is_closing = |byte: u8| {
                let closes = !is_escaped && char::from(byte) == first;
                is_escaped = !is_escaped && byte == b'\\';
                closes
            };
            rest.bytes().skip(1).position(is_closing).map(|at| at + 2)
        }
        _ if is_word(first) => rest.find(|character| !is_word(character)),
        _ => Some(first.len_utf8()),
    };
    Some(length.unwrap_or(rest.len()))
}

/// Refuses a row that is too long for either drawing. A row that spans lines has lost its closing
/// quote, which is reported elsewhere.
fn check_length(source: &Source, row: &RowSpan) -> Result<(), Diagnostic> {
    let (text, limit) = (source.text[row.bytes.clone()].trim(), limits::SIDE);
    if row.is_literal && text.len() > 4 * limit + 1 && !text.contains('\n') {
        let message = format!("this row is too long: the limit is {limit} cells a side");
        return Err(source.error_at(row.bytes.start, message));
    }
    Ok(())
}

fn string_contents(token: &str, offset: usize) -> RowSpan {
    let start = token.find('"').map_or(0, |quote| quote + 1);
    let end = token.rfind('"').filter(|&quote| quote >= start).unwrap_or(token.len());
    RowSpan {
        bytes: offset + start..offset + end,
        is_literal: token.starts_with('r') || !token.contains('\\'),
    }
}

/// The text after any leading spaces and comments.
pub(super) fn skip_trivia(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        if text.starts_with("//") {
            text = text.split_once('\n').map_or("", |(_, rest)| rest);
        } else if text.starts_with("/*") {
            text = after_block_comment(text);
        } else {
            return text;
        }
    }
}

/// The text after any leading spaces, comments and `#![enable(...)]` attributes.
pub(super) fn skip_attributes(text: &str) -> &str {
    let mut text = skip_trivia(text);
    while let Some((_, rest)) = text.strip_prefix("#![").and_then(|rest| rest.split_once(']')) {
        text = skip_trivia(rest);
    }
    text
}

/// Whether the text starts with a level's opening bracket, after any attributes and its name.
pub(super) fn opens_level(text: &str) -> bool {
    let code = skip_attributes(text);
    skip_trivia(code.strip_prefix("Level").unwrap_or(code)).starts_with('(')
}

/// The text after the block comment that starts it. Block comments can nest.
fn after_block_comment(text: &str) -> &str {
    let (mut depth, mut at): (usize, usize) = (0, 0);
    while let Some(pair) = text.as_bytes().get(at..at + 2) {
        match pair {
            b"/*" => (depth, at) = (depth + 1, at + 2),
            b"*/" if depth == 1 => return &text[at + 2..],
            b"*/" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    ""
}
