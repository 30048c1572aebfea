//! Writes a level as a new RON file, or into the text of an old one.

use std::{fmt::Write, ops::Range};

use super::{
    VERSION, ground,
    outline::{self, Outline},
    spelling,
};
use crate::{
    grid::Terrain,
    level::{
        Level,
        drawing::{self, Marking, RowSpan},
        patch::Patch,
        printable,
        source::Source,
    },
};

pub(in crate::level) fn write(level: &Level) -> String {
    let mut text = format!("(\n    version: {VERSION},\n");
    for (field, value) in [("name", &level.name), ("description", &level.description)] {
        if !value.is_empty() {
            let _ = writeln!(text, "    {field}: {},", quoted(value, |_| true));
        }
    }
    let _ = writeln!(text, "    facing: {:?},", level.facing);
    let _ = writeln!(text, "    sensors: (depth: {}),", level.depth);
    let terrains = level.grid.terrains().iter().map(ground::terrain_text).collect();
    for (field, brackets, items) in
        [("terrain", ['{', '}'], terrains), ("portals", ['[', ']'], portal_texts(level))]
    {
        if !items.is_empty() {
            let _ = writeln!(text, "    {field}: {},", listed(brackets, &items));
        }
    }
    text += "    map: [\n";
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
    file.set_terrains(old.grid.terrains(), level.grid.terrains())?;
    file.set_items("portals", ['[', ']'], &portal_texts(old), &portal_texts(level))?;
    file.set_rows(rows)?;
    Some(file.patch.finish())
}

fn portal_texts(level: &Level) -> Vec<String> {
    level.grid.portals.iter().map(ground::portal_text).collect()
}

/// Several items get a line each.
fn listed([open, close]: [char; 2], items: &[String]) -> String {
    match items {
        [only] => format!("{open}{only}{close}"),
        _ => format!("{open}\n        {},\n    {close}", items.join(",\n        ")),
    }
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
                None => self.remove_item(self.string_around(span)),
            }
        }
        if rows.len() > spans.len() {
            let added: Vec<_> =
                rows[spans.len()..].iter().map(|row| format!("\"{row}\"")).collect();
            self.add_items(self.string_around(spans.last()?), &added);
        }
        Some(())
    }

    fn string_around(&self, row: &RowSpan) -> Range<usize> {
        self.tokens[self.token_at(row.bytes.start)].clone()
    }

    fn set_terrains(&mut self, old: &[Terrain], new: &[Terrain]) -> Option<()> {
        let as_written = |item| {
            let symbol = ground::symbol_of(self.source, &item)?;
            old.iter().find(|terrain| terrain.symbol == symbol).map(ground::terrain_text)
        };
        let items = self.outline.items(&self.source.text, "terrain");
        let old: Vec<String> = items.map(as_written).collect::<Option<_>>()?;
        let mut new: Vec<String> = new.iter().map(ground::terrain_text).collect();
        // Their order means nothing, so the file's stays.
        new.sort_by_key(|item| old.iter().position(|other| other == item).unwrap_or(old.len()));
        self.set_items("terrain", ['{', '}'], &old, &new)
    }

    /// The items that stay are not touched. `old` are the field's items as they would be written.
    fn set_items(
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
        for (span, item) in spans.into_iter().zip(old) {
            if new.first() == Some(item) {
                (last_kept, new) = (Some(span), &new[1..]);
            } else {
                self.remove_item(span);
            }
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
        // Comments inside the item stay.
        let mut start = item.start;
        for pair in self.tokens[self.token_at(item.start)..self.token_at(item.end)].windows(2) {
            if !self.source.text[pair[0].end..pair[1].start].trim().is_empty() {
                self.patch.remove(start..pair[0].end);
                start = pair[1].start;
            }
        }
        self.patch.remove(start..item.end);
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
}
