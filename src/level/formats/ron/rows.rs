//! The strings of `map`.

use std::ops::Range;

use super::File;
use crate::level::{
    drawing::{self, RowSpan},
    source::Source,
};

/// The rows of the drawing as they read, with escapes resolved.
pub(in crate::level) fn row_text(source: &Source, span: &RowSpan) -> String {
    let text = &source.text[span.bytes.clone()];
    let unescaped = (!span.is_literal).then(|| ron::from_str(&format!("\"{text}\"")).ok());
    unescaped.flatten().unwrap_or_else(|| text.to_owned())
}

/// Slanted walls have backslashes, so their rows are raw strings: all of them, to line up.
pub(in crate::level) fn needs_raw(rows: &[String]) -> bool {
    let corner: Vec<&str> = rows.iter().take(3).map(String::as_str).collect();
    drawing::slanted_tiling(&corner).is_some()
}

pub(in crate::level) fn row_string(row: &str, is_raw: bool) -> String {
    format!("{}\"{row}\"", if is_raw { "r" } else { "" })
}

impl File<'_> {
    pub fn set_rows(&mut self, rows: &[String]) -> Option<()> {
        let spans = std::mem::take(&mut self.outline.rows);
        let old: Vec<String> = spans.iter().map(|span| row_text(self.source, span)).collect();
        let is_raw = needs_raw(rows);
        let turns_raw = is_raw && !needs_raw(&old);
        for (index, (span, old)) in spans.iter().zip(&old).enumerate() {
            let string = self.string_around(span);
            match rows.get(index) {
                Some(row) if turns_raw => self.patch.replace(string, row_string(row, true)),
                Some(row) if row == old.trim_end() => {}
                Some(row) => {
                    // Rows that were padded to line up their quotes stay so.
                    let length = if old.ends_with(' ') { old.len() } else { 0 };
                    let is_plain = self.source.text[string].starts_with('"');
                    let row = format!("{row:length$}");
                    let row = if is_plain { row.replace('\\', r"\\") } else { row };
                    self.patch.replace(span.bytes.clone(), row);
                }
                None => self.remove_item(string),
            }
        }
        if rows.len() > spans.len() {
            let added: Vec<_> =
                rows[spans.len()..].iter().map(|row| row_string(row, is_raw)).collect();
            self.add_items(self.string_around(spans.last()?), &added);
        }
        Some(())
    }

    fn string_around(&self, row: &RowSpan) -> Range<usize> {
        self.tokens[self.token_at(row.bytes.start)].clone()
    }
}
