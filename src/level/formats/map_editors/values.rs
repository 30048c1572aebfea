//! Reads a layer's cells from a list of numbers.

use super::plan::offset_of;
use crate::level::text::{Diagnostic, Source};

/// The numbers in `list`, a slice of the file's text, which must be one for each cell of `size`.
/// Commas and blanks part them, and brackets may stand around them.
pub(super) fn listed(
    source: &Source,
    list: &str,
    size: [usize; 2],
) -> Result<Vec<u32>, Diagnostic> {
    let inner = list.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(list);
    let words = inner.split(',').flat_map(str::split_ascii_whitespace);
    let values = words.map(|word| {
        number(word).ok_or_else(|| {
            source.error_at(offset_of(source, word), "a cell of a layer must be a whole number")
        })
    });
    counted(source, values, size, offset_of(source, list))
}

/// Some exporters write a tile with its highest flag set as a negative number.
pub(super) fn number(word: &str) -> Option<u32> {
    word.parse().ok().or_else(|| word.parse().ok().map(i32::cast_unsigned))
}

/// Takes one value for each cell of `size`, and never more.
pub(super) fn counted(
    source: &Source,
    values: impl Iterator<Item = Result<u32, Diagnostic>>,
    [width, height]: [usize; 2],
    at: usize,
) -> Result<Vec<u32>, Diagnostic> {
    let values: Vec<u32> = values.take(width * height + 1).collect::<Result<_, _>>()?;
    let found = match values.len() {
        count if count == width * height => return Ok(values),
        count if count < width * height => format!("only {count}"),
        _ => "more".to_owned(),
    };
    let message = format!("the layer is {width}x{height} cells, but its data holds {found}");
    Err(source.error_at(at, message).with_help("save the map again from its editor"))
}
