//! Changes to a file's text that leave everything around them as it was.

use std::ops::Range;

use super::source::RowSpan;

pub(in crate::level) struct Patch<'text> {
    text: &'text str,
    /// The spans to replace, which must not overlap, and their new text.
    changes: Vec<(Range<usize>, String)>,
}

impl<'text> Patch<'text> {
    pub fn new(text: &'text str) -> Self {
        Self { text, changes: Vec::new() }
    }

    pub fn replace(&mut self, span: Range<usize>, with: impl Into<String>) {
        self.changes.push((span, with.into()));
    }

    pub fn insert(&mut self, offset: usize, text: impl Into<String>) {
        self.replace(offset..offset, text);
    }

    /// Removes a span, and its whole line unless something else, such as a comment, is on it.
    pub fn remove(&mut self, span: Range<usize>) {
        let (before, after) = (self.before(span.start), self.after(span.end));
        let span = if before.trim().is_empty() && after.trim().is_empty() {
            (span.start - before.len()).saturating_sub(1)..span.end + after.len()
        } else {
            span.start..span.end + after.len() - after.trim_start().len()
        };
        self.replace(span, "");
    }

    /// The text from the start of the line up to this offset.
    pub fn before(&self, offset: usize) -> &'text str {
        self.text[..offset].rsplit('\n').next().unwrap_or_default()
    }

    /// The text from this offset to the end of the line.
    pub fn after(&self, offset: usize) -> &'text str {
        self.text[offset..].split('\n').next().unwrap_or_default()
    }

    /// Replaces the lines at `spans` with `rows`, adding or removing lines as needed.
    pub fn replace_lines(&mut self, spans: &[RowSpan], rows: &[String]) {
        for (index, span) in spans.iter().map(|span| span.bytes.clone()).enumerate() {
            match rows.get(index) {
                Some(row) => self.replace(span, row),
                None => self.remove(span),
            }
        }
        let end = spans.last().map_or(0, |last| last.bytes.end + self.after(last.bytes.end).len());
        for row in rows.iter().skip(spans.len()) {
            self.insert(end, format!("\n{row}"));
        }
    }

    pub fn finish(mut self) -> String {
        self.changes.sort_by_key(|(span, _)| (span.start, span.end));
        let (mut result, mut done) = (String::with_capacity(self.text.len()), 0);
        for (span, with) in &self.changes {
            result += &self.text[done..span.start.max(done)];
            result += with;
            done = span.end.max(done);
        }
        result + &self.text[done..]
    }
}
