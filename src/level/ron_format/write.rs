//! Writes a level as a new RON file, or into the text of an old one.

use std::{fmt::Write, ops::Range};

use super::{
    VERSION,
    outline::{self, Outline},
    spelling,
};
use crate::level::{
    Level,
    drawing::{self, Marking, RowSpan},
    patch::Patch,
    printable,
    source::Source,
};

pub(in crate::level) fn write(level: &Level) -> String {
    let mut text = format!("(\n    version: {VERSION},\n");
    for (field, value) in [("name", &level.name), ("description", &level.description)] {
        if !value.is_empty() {
            let _ = writeln!(text, "    {field}: {},", quoted(value, |_| true));
        }
    }
    let _ = writeln!(text, "    facing: {:?},", level.facing);
    let _ = writeln!(text, "    sensors: (depth: {}),\n    map: [", level.depth);
    for row in drawing::draw(level, '+', Marking::ALL) {
        let _ = writeln!(text, "        \"{row}\",");
    }
    text + "    ],\n)\n"
}

/// The rows of the drawing as they read, with escapes resolved.
pub(in crate::level) fn row_text(source: &Source, span: &RowSpan) -> String {
    let text = &source.text[span.bytes.clone()];
    let unescaped = (!span.is_literal).then(|| ron::from_str(&format!("\"{text}\"")).ok());
    unescaped.flatten().unwrap_or_else(|| text.to_owned())
}

/// The text of `source`, which holds `old`, changed to hold `level` drawn as `rows`.
pub(in crate::level) fn rewrite(
    source: &Source,
    old: &Level,
    level: &Level,
    rows: &[String],
) -> Option<String> {
    let code = spelling::without_title(source);
    let outline = Outline::scan(&code).ok()?;
    let tokens: Vec<Range<usize>> = outline::tokens(&code.text).collect();
    let mut file = File { source, outline, tokens, patch: Patch::new(&source.text) };
    let quoted = |text| quoted(text, |character| source.can_hold(character));
    if level.name != old.name {
        file.set("name", &quoted(&level.name))?;
    }
    if level.description != old.description {
        file.set("description", &quoted(&level.description))?;
    }
    if level.facing != old.facing {
        file.set("facing", &format!("{:?}", level.facing))?;
    }
    if level.depth != old.depth {
        file.set_depth(level.depth)?;
    }
    file.set_rows(rows)?;
    Some(file.patch.finish())
}

fn quoted(text: &str, can_hold: impl Fn(char) -> bool) -> String {
    let mut result = String::from('"');
    for character in text.chars() {
        let is_visible = printable(character.encode_utf8(&mut [0; 4])).starts_with(character);
        match character {
            '"' | '\\' | '\n' | '\t' => result.extend(character.escape_default()),
            _ if is_visible && can_hold(character) => result.push(character),
            _ => result.extend(character.escape_unicode()),
        }
    }
    result + "\""
}

struct File<'text> {
    source: &'text Source,
    outline: Outline<'text>,
    tokens: Vec<Range<usize>>,
    patch: Patch<'text>,
}

impl File<'_> {
    /// The index of the token that holds this offset, or else of the next.
    fn token_at(&self, offset: usize) -> usize {
        self.tokens.partition_point(|token| token.end <= offset)
    }

    fn text_of(&self, token: usize) -> &str {
        self.tokens.get(token).map_or("", |span| &self.source.text[span.clone()])
    }

    /// The line's indent, if nothing else stands before this offset.
    fn indent_at(&self, offset: usize) -> Option<String> {
        let before = self.patch.before(offset);
        before.trim().is_empty().then(|| before.to_owned())
    }

    /// The line's end, if at most a line comment stands after this offset.
    fn line_end_after(&self, offset: usize) -> Option<usize> {
        let after = self.patch.after(offset);
        (after.trim().is_empty() || after.trim().starts_with("//")).then_some(offset + after.len())
    }

    fn set(&mut self, name: &str, value: &str) -> Option<()> {
        if let Some(field) = self.outline.field(name) {
            self.patch.replace(field.value.clone(), value);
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

    /// Changes only the number, since comments can stand around it.
    fn set_depth(&mut self, depth: u8) -> Option<()> {
        let Some(field) = self.outline.field("sensors") else {
            return self.set("sensors", &format!("(depth: {depth})"));
        };
        let inside = self.token_at(field.value.start)..self.token_at(field.value.end);
        let is_value = |text: &str| text == "None" || text.starts_with(|c: char| c.is_numeric());
        match inside.into_iter().find(|&token| is_value(self.text_of(token))) {
            Some(token) => self.patch.replace(self.tokens[token].clone(), depth.to_string()),
            None => self.patch.insert(field.value.end - 1, format!("depth: {depth}")),
        }
        Some(())
    }

    fn set_rows(&mut self, rows: &[String]) -> Option<()> {
        let spans = std::mem::take(&mut self.outline.rows);
        for (index, span) in spans.iter().enumerate() {
            let old = row_text(self.source, span);
            match rows.get(index) {
                Some(row) if row == old.trim_end() => {}
                Some(row) => {
                    // Rows that were padded to line up their quotes stay so.
                    let length = if old.ends_with(' ') { old.len() } else { 0 };
                    self.patch.replace(span.bytes.clone(), format!("{row:length$}"));
                }
                None => self.remove_row(self.token_at(span.bytes.start)),
            }
        }
        if rows.len() > spans.len() {
            self.add_rows(self.token_at(spans.last()?.bytes.start), &rows[spans.len()..]);
        }
        Some(())
    }

    fn comma_after(&self, token: usize) -> Option<Range<usize>> {
        (self.text_of(token + 1) == ",").then(|| self.tokens[token + 1].clone())
    }

    fn remove_row(&mut self, token: usize) {
        let mut row = self.tokens[token].clone();
        match self.comma_after(token) {
            Some(comma) if comma.start == row.end => row.end = comma.end,
            Some(comma) => self.patch.remove(comma),
            None => {}
        }
        self.patch.remove(row);
    }

    fn add_rows(&mut self, last: usize, rows: &[String]) {
        let (row, comma) = (self.tokens[last].clone(), self.comma_after(last));
        let gap = self.indent_at(row.start).map(|indent| format!("\n{indent}"));
        let end = comma.as_ref().map_or(row.end, |comma| comma.end);
        // A comment at the end of the last row stays with that row.
        let at = gap.as_ref().and_then(|_| self.line_end_after(end)).unwrap_or(end);
        let gap = gap.as_deref().unwrap_or(" ");
        let added: Vec<String> = rows.iter().map(|row| format!("{gap}\"{row}\"")).collect();
        if comma.is_some() {
            self.patch.insert(at, added.join(",") + ",");
        } else {
            self.patch.insert(row.end, ",");
            self.patch.insert(at, added.join(","));
        }
    }
}
