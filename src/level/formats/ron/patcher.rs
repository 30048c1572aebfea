//! Changes the fields and rows of a RON file in place, and leaves its comments and layout.

use std::ops::Range;

use super::{
    ground,
    outline::{self, Outline},
    rows::{needs_raw, row_string, row_text},
};
use crate::{
    grid::Terrain,
    level::text::{Patch, RowSpan, Source},
};

/// Writes a list or a map. If there are several items, each gets its own line.
pub(super) fn listed([open, close]: [char; 2], items: &[String]) -> String {
    match items {
        [only] => format!("{open}{only}{close}"),
        _ => format!("{open}\n        {},\n    {close}", items.join(",\n        ")),
    }
}

pub(super) struct Patcher<'text> {
    source: &'text Source,
    outline: Outline<'text>,
    tokens: Vec<Range<usize>>,
    patch: Patch<'text>,
}

impl<'text> Patcher<'text> {
    /// `code` is `source` without its title.
    pub fn new(source: &'text Source, code: &'text Source) -> Option<Self> {
        let (outline, tokens) = (Outline::scan(code).ok()?, outline::tokens(&code.text).collect());
        Some(Self { source, outline, tokens, patch: Patch::new(&source.text) })
    }

    pub fn finish(self) -> String {
        self.patch.finish()
    }

    /// The index of the token that holds this offset, or else of the next.
    fn token_at(&self, offset: usize) -> usize {
        self.tokens.partition_point(|token| token.end <= offset)
    }

    fn text_of(&self, token: usize) -> &str {
        self.tokens.get(token).map_or("", |span| &self.source.text[span.clone()])
    }

    /// The line's indent, if only spaces come before this offset.
    fn indent_at(&self, offset: usize) -> Option<String> {
        let before = self.patch.before(offset);
        before.trim().is_empty().then(|| before.to_owned())
    }

    /// The offset of the line's end, if nothing but a line comment comes after this offset.
    fn line_end_after(&self, offset: usize) -> Option<usize> {
        let after = self.patch.after(offset);
        (after.trim().is_empty() || after.trim().starts_with("//")).then_some(offset + after.len())
    }

    pub fn set(&mut self, name: &str, value: &str) -> Option<()> {
        if let Some(field) = self.outline.field(name) {
            self.replace(field.value.clone(), value);
            return Some(());
        }
        // A new field goes before the map, and before the comments that lead up to the map.
        let map = self.token_at(self.outline.field("map")?.value.start).checked_sub(2)?;
        let (map, previous) = (self.tokens[map].start, self.tokens[map.checked_sub(1)?].end);
        match self.indent_at(map).zip(self.line_end_after(previous)) {
            Some((indent, end)) => self.patch.insert(end, format!("\n{indent}{name}: {value},")),
            None => self.patch.insert(map, format!("{name}: {value}, ")),
        }
        Some(())
    }

    pub fn unset(&mut self, name: &str) -> Option<()> {
        let value = self.outline.field(name)?.value.clone();
        let key = self.token_at(value.start).checked_sub(2)?;
        self.remove_item(self.tokens[key].start..value.end);
        Some(())
    }

    /// Sets some fields of the struct in the field `name`.
    pub fn set_inside(&mut self, name: &str, changes: &[(&str, String)]) -> Option<()> {
        let field = self.outline.field(name).map(|field| field.value.clone());
        let inside =
            field.clone().map_or(0..0, |at| self.token_at(at.start)..self.token_at(at.end));
        let mut added = Vec::new();
        for (key, value) in changes {
            let Some(token) = inside.clone().find(|&token| self.text_of(token) == *key) else {
                added.push(format!("{key}: {value}"));
                continue;
            };
            let token = token + if self.text_of(token + 2) == "Some" { 4 } else { 2 };
            let last = token + usize::from(self.text_of(token) == "+");
            self.patch.replace(self.tokens[token].start..self.tokens[last].end, value);
        }
        let added = added.join(", ");
        match field {
            _ if added.is_empty() => {}
            None => self.set(name, &format!("({added})"))?,
            Some(_) => {
                let last = inside.end.checked_sub(2)?;
                let gap = match self.text_of(last) {
                    "(" => "",
                    "," => " ",
                    _ => ", ",
                };
                self.patch.insert(self.tokens[last].end, format!("{gap}{added}"));
            }
        }
        Some(())
    }

    pub fn set_terrains(&mut self, old: &[Terrain], new: &[Terrain]) -> Option<()> {
        let as_written = |item| {
            let symbol = ground::symbol_of(self.source, &item)?;
            old.iter().find(|terrain| terrain.symbol == symbol).map(ground::terrain_text)
        };
        let items = self.outline.items(&self.source.text, "terrain");
        let old: Vec<String> = items.map(as_written).collect::<Option<_>>()?;
        let mut new: Vec<String> = new.iter().map(ground::terrain_text).collect();
        // The order of terrains has no meaning, so the file's order is kept.
        new.sort_by_key(|item| old.iter().position(|other| other == item).unwrap_or(old.len()));
        self.set_items("terrain", ['{', '}'], &old, &new)
    }

    /// Changes a list field from `old` to `new`, both as they would be written anew. Unchanged
    /// items keep their text.
    pub fn set_items(
        &mut self,
        name: &str,
        brackets: [char; 2],
        old: &[String],
        mut new: &[String],
    ) -> Option<()> {
        if old == new {
            return Some(());
        }
        let Some(opening) = self.outline.field(name).map(|field| field.value.start) else {
            return self.set(name, &listed(brackets, new));
        };
        let spans: Vec<_> = self.outline.items(&self.source.text, name).collect();
        let mut last_kept = None;
        for (index, (span, item)) in spans.into_iter().zip(old).enumerate() {
            match new.first() {
                Some(first) if first == item => {}
                // A changed item is replaced where it is, so it keeps the comment beside it.
                Some(first) if !old[index..].contains(first) && !new.contains(item) => {
                    self.replace(span.clone(), first);
                }
                _ => {
                    self.remove_item(span);
                    continue;
                }
            }
            (last_kept, new) = (Some(span), &new[1..]);
        }
        match (last_kept, self.line_end_after(opening + 1)) {
            _ if new.is_empty() => {}
            (Some(last), _) => self.add_items(last, new),
            (None, Some(end)) => {
                let line = self.patch.before(opening);
                let gap = format!("\n{}    ", &line[..line.len() - line.trim_start().len()]);
                self.patch.insert(end, format!("{gap}{},", new.join(&format!(",{gap}"))));
            }
            (None, None) => self.patch.insert(opening + 1, new.join(", ")),
        }
        Some(())
    }

    fn comma_after(&self, item: &Range<usize>) -> Option<Range<usize>> {
        let next = self.token_at(item.end);
        (self.text_of(next) == ",").then(|| self.tokens[next].clone())
    }

    fn remove_item(&mut self, mut item: Range<usize>) {
        match self.comma_after(&item) {
            Some(comma) if comma.start == item.end => item.end = comma.end,
            Some(comma) => self.patch.remove(comma),
            None => {}
        }
        for run in self.between_comments(item) {
            self.patch.remove(run);
        }
    }

    fn replace(&mut self, span: Range<usize>, with: &str) {
        for (index, run) in self.between_comments(span).into_iter().enumerate() {
            self.patch.replace(run, if index == 0 { with } else { "" });
        }
    }

    /// The parts of a span that are not comments.
    fn between_comments(&self, span: Range<usize>) -> Vec<Range<usize>> {
        let (mut runs, mut start) = (Vec::new(), span.start);
        for pair in self.tokens[self.token_at(span.start)..self.token_at(span.end)].windows(2) {
            if !self.source.text[pair[0].end..pair[1].start].trim().is_empty() {
                runs.push(start..pair[0].end);
                start = pair[1].start;
            }
        }
        runs.push(start..span.end);
        runs
    }

    fn add_items(&mut self, last: Range<usize>, items: &[String]) {
        let comma = self.comma_after(&last);
        let gap = self.indent_at(last.start).map(|indent| format!("\n{indent}"));
        let end = comma.as_ref().map_or(last.end, |comma| comma.end);
        // A comment at the end of the last item stays with that item.
        let at = gap.as_ref().and_then(|_| self.line_end_after(end)).unwrap_or(end);
        let gap = gap.as_deref().unwrap_or(" ");
        let added: Vec<String> = items.iter().map(|item| format!("{gap}{item}")).collect();
        if comma.is_some() {
            self.patch.insert(at, added.join(",") + ",");
        } else {
            self.patch.insert(last.end, ",");
            self.patch.insert(at, added.join(","));
        }
    }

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
                    // A row that was padded to line up the quotes stays padded.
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
