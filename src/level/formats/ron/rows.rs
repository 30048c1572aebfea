//! The rows of the drawing, as the strings of the field `map`.

use crate::level::{
    drawing,
    text::{RowSpan, Source},
};

/// The text of a row, with its escapes resolved.
pub(super) fn row_text(source: &Source, span: &RowSpan) -> String {
    let text = &source.text[span.bytes.clone()];
    let unescaped = (!span.is_literal).then(|| ron::from_str(&format!("\"{text}\"")).ok());
    unescaped.flatten().unwrap_or_else(|| text.to_owned())
}

/// Whether the rows need raw strings, because slanted walls have backslashes. Then all rows are
/// raw, so that they line up.
pub(super) fn needs_raw(rows: &[String]) -> bool {
    let corner: Vec<&str> = rows.iter().take(3).map(String::as_str).collect();
    drawing::slanted_tiling(&corner).is_some()
}

pub(super) fn row_string(row: &str, is_raw: bool) -> String {
    format!("{}\"{row}\"", if is_raw { "r" } else { "" })
}
