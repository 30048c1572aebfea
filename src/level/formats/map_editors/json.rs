//! Reads JSON a part at a time. A whole tree of it could take many times the file's memory.

use serde::Deserialize;
use serde_json::{Deserializer, value::RawValue};

use super::plan::offset_of;
use crate::level::{
    model::limits,
    text::{Diagnostic, Source, content_lines},
};

/// The text from the `{` that opens the file. A title may come first.
pub(super) fn object_text(source: &Source) -> Option<&str> {
    let mut lines =
        content_lines(source).take(2).map(|(offset, _)| source.text[offset..].trim_start());
    lines.find(|rest| rest.strip_prefix('{').is_some_and(|keys| keys.trim_start().starts_with('"')))
}

/// Reads the object that the file holds.
pub(super) fn root<'file, Root: Deserialize<'file>>(
    source: &'file Source,
) -> Result<Root, Diagnostic> {
    let text = object_text(source).ok_or_else(|| {
        source
            .error_at(0, "this is not JSON, which starts with `{` and a key")
            .with_help("leave out `--read-as`, and the content decides")
    })?;
    check_nesting(source, text)?;
    parse(source, text).map(|(root, _)| root)
}

fn check_nesting(source: &Source, text: &str) -> Result<(), Diagnostic> {
    let (mut depth, mut is_quoted, mut is_escaped) = (0_usize, false, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = is_quoted,
            b'"' => is_quoted = !is_quoted,
            b'[' | b'{' if !is_quoted => depth += 1,
            b']' | b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            let message = format!("the nesting is deeper than the limit of {}", limits::NESTING);
            return Err(source.error_at(offset_of(source, text) + at, message));
        }
    }
    Ok(())
}

/// The value at the start of `part`, a slice of the file's text, and the text after it.
fn parse<'file, Value: Deserialize<'file>>(
    source: &Source,
    part: &'file str,
) -> Result<(Value, &'file str), Diagnostic> {
    let mut values = Deserializer::from_str(part).into_iter();
    let value = values.next().unwrap_or_else(|| serde_json::from_str(part));
    Ok((value.map_err(|error| located(source, part, &error))?, &part[values.byte_offset()..]))
}

/// Hands each item of an array to `visit`, with its offset in the file. A missing array is empty.
pub(super) fn each<'file, Item: Deserialize<'file>>(
    source: &Source,
    array: Option<&'file RawValue>,
    mut visit: impl FnMut(Item, usize) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostic> {
    let array = array.map_or("[]", RawValue::get);
    let mut rest = array
        .strip_prefix('[')
        .ok_or_else(|| invalid(source, offset_of(source, array), "expected an array"))?;
    // A raw value is known to be sound, so only a comma or the end can follow an item.
    loop {
        rest = rest
            .trim_start_matches(|character: char| character == ',' || character.is_whitespace());
        if rest.starts_with(']') {
            return Ok(());
        }
        let (item, after) = parse(source, rest)?;
        visit(item, offset_of(source, rest))?;
        rest = after;
    }
}

fn located(source: &Source, part: &str, error: &serde_json::Error) -> Diagnostic {
    let lines = part.split_inclusive('\n').take(error.line().saturating_sub(1));
    let at = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    // The cause can quote a string of any length.
    let cause: String = error.to_string().chars().take(160).collect();
    let cause = cause.rsplit_once(" at line ").map_or(cause.as_str(), |(cause, _)| cause);
    let cause = if error.is_eof() { "the file is cut short" } else { cause };
    invalid(source, offset_of(source, part) + at, cause)
}

fn invalid(source: &Source, at: usize, cause: &str) -> Diagnostic {
    source
        .error_at(at, format!("the map's JSON cannot be read: {cause}"))
        .with_help("save the map again from its editor")
}
