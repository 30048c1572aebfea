//! Puts `ron`'s errors into a level author's words, and points at the spot to change.

use std::ops::Range;

use ron::error::{Error, Position, SpannedError};

use super::{
    directions,
    outline::{self, Outline},
    stray_text,
};
use crate::level::text::{Diagnostic, Source, shortened};

pub(super) fn explain(source: &Source, outline: &Outline, error: &SpannedError) -> Diagnostic {
    let text = source.text.as_str();
    let stop = offset_of(source, error.span.end);
    let (before, after) = tokens_around(text, stop);
    if let Some(backslash) = wall_taken_for_an_escape(text, outline, after.end) {
        return source
            .error_at(backslash, "in a plain string, `\\` starts an escape and draws no wall")
            .with_help("put an `r` before each row of the map, as in `r\"/ S \\\"`");
    }
    if let Some(error) = stray_text::explain(source, outline, (&before, &after)) {
        return error;
    }
    if let Some(quote) = unclosed_quote(text, after.end) {
        return source
            .error_at(quote, "this string is not closed on its line")
            .with_help("add the closing `\"`");
    }
    let at_word = |message: String| source.error_at(before.start, message);
    match &error.code {
        Error::NoSuchStructField { expected, found, .. } => {
            at_word(format!("unknown field `{}`", shortened(found))).suggesting(found, expected)
        }
        Error::NoSuchEnumVariant { expected, found, .. } if expected.contains(&"North") => {
            let tiling = outline.field("tiling").map(|field| &text[field.value.clone()]);
            let tiling = tiling.and_then(|name| ron::from_str(name).ok()).unwrap_or_default();
            let found = shortened(found);
            directions::suggest(at_word(format!("unknown value `{found}`")), &found, tiling)
        }
        Error::NoSuchEnumVariant { expected, found, .. } => {
            // Suggest only the `UpperCamelCase` names. The other spellings are aliases.
            let is_proper = |name: &&str| {
                name.starts_with(char::is_uppercase) && name.ends_with(char::is_lowercase)
            };
            let mut names: Vec<&str> = expected.iter().copied().filter(is_proper).collect();
            names.dedup_by(|a, b| a.eq_ignore_ascii_case(b));
            at_word(format!("unknown value `{}`", shortened(found))).suggesting(found, &names)
        }
        Error::DuplicateStructField { field, .. } => {
            at_word(format!("the field `{field}` is given twice")).with_help("remove one of them")
        }
        Error::MissingStructField { field, .. } => {
            source.error_at(after.start, format!("the field `{field}` is missing"))
        }
        Error::ExpectedDifferentStructName { expected, found } => {
            at_word(format!("unknown name `{}`", shortened(found)))
                .with_help(format!("write `{expected}(`, or the bracket alone"))
        }
        Error::UnclosedBlockComment => at_word("a `/*` comment is never closed".to_owned()),
        Error::TrailingCharacters => {
            source.error_at(after.start, "there is more text after the level's closing bracket")
        }
        _ if after.is_empty() => source
            .error_at(before.end, "the file ends before the level does")
            .with_help("close each `[` with `]`, and the level with `)`"),
        Error::ExpectedComma if matches!(&text[after.clone()], ")" | "]" | "}") => source
            .error_at(after.start, "this bracket does not match the one that is open")
            .with_help("close each `[` with `]`, and each `(` with `)`"),
        Error::ExpectedComma => {
            source.error_at(before.end, "a comma is missing").with_help("add a `,` here")
        }
        Error::ExpectedMapColon => {
            source.error_at(before.end, "a colon is missing").with_help("write `field: value`")
        }
        code => {
            let message = shortened(&code.to_string().to_lowercase());
            match outline.field_at(after.start).and_then(|field| example(field.name)) {
                Some(example) => source
                    .error_at(after.start, message)
                    .with_help(format!("write it like `{example}`")),
                None => source.error_at(after.start, message),
            }
        }
    }
}

fn example(field: &str) -> Option<&'static str> {
    Some(match field {
        "version" => "version: 1",
        "name" => "name: \"First steps\"",
        "description" => "description: \"One fork, one dead end.\"",
        "facing" => "facing: North",
        "tiling" => "tiling: Hex",
        "goal_rule" => "goal_rule: InOrder",
        "sensors" => "sensors: (depth: 3, diagonal: false)",
        "doors" => "doors: [(cell: (1, 1), side: South, every: 4, open: false)]",
        "rotors" => "rotors: [(cell: (1, 1), open: [North, South], every: 4)]",
        "clue" => "clue: Distance",
        "outline" => "outline: true",
        "par" => "par: 40",
        "rival" => "rival: (9, 4)",
        "guards" => "guards: [(patrol: [(1, 1), (9, 4)])]",
        "terrain" => "terrain: {'~': (cost: 4.0)}",
        "portals" => "portals: [(from: (1, 1), to: (9, 4), cost: 1.0, one_way: false)]",
        "waypoints" => "waypoints: [(name: \"A\", cell: (1, 1), estimate: 4.0)]",
        "links" => "links: [(from: \"A\", to: \"B\", cost: 4.0, one_way: true, action: Jump)]",
        "map" => "map: [\"#####\", \"#S.G#\", \"#####\"]",
        _ => return None,
    })
}

fn offset_of(source: &Source, position: Position) -> usize {
    source.lines().nth(position.line.saturating_sub(1)).map_or(
        source.text.len(),
        |(start, line)| {
            let column = line.char_indices().nth(position.col.saturating_sub(1));
            start + column.map_or(line.len(), |(offset, _)| offset)
        },
    )
}

/// The last token that `ron` consumed whole, and the next one, which is empty at the end of the
/// file.
fn tokens_around(text: &str, offset: usize) -> (Range<usize>, Range<usize>) {
    let mut before = 0..0;
    for token in outline::tokens(text) {
        if token.end > offset {
            return (before, token);
        }
        before = token;
    }
    (before, text.len()..text.len())
}

/// Finds the first unescaped backslash in a row of hexagons or triangles that is not a raw string.
fn wall_taken_for_an_escape(text: &str, outline: &Outline, until: usize) -> Option<usize> {
    let rows = outline.rows.iter().filter(|row| !row.is_literal && row.bytes.start < until);
    rows.map(|row| (row.bytes.start, &text[row.bytes.clone()]))
        .filter(|(_, row)| row.trim_start().starts_with(['/', '\\', '_']))
        .find_map(|(start, row)| Some(start + row.replace(r"\\", "  ").find('\\')?))
}

/// Finds a string that lacks its closing quote. It swallows the line end, so `ron` reports the
/// error further on.
fn unclosed_quote(text: &str, until: usize) -> Option<usize> {
    let is_suspect = |token: &Range<usize>| {
        let (string, rest) = (&text[token.clone()], &text[token.end..]);
        let ends_well = outline::skip_trivia(rest).starts_with([',', ')', ']']);
        string.starts_with('"') && string.contains('\n') && !ends_well
    };
    outline::tokens(text).take_while(|token| token.start < until).find(is_suspect).map(|t| t.start)
}
