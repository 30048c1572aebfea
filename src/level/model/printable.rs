//! Makes text from a file, or a file's name, safe to show.

use std::fmt::Write;

/// Whether the character could control a terminal, break a line or reorder the text around it.
fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, with every unsafe character replaced.
pub(crate) fn printable(text: &str) -> String {
    let replace = |character: char| match character {
        '\t' | '\n' | '\r' => ' ',
        _ if is_unsafe(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().map(replace).collect()
}

/// Escapes the unsafe characters in JSON, which itself escapes only those below a space.
pub(crate) fn printable_json(json: String) -> String {
    let needs_escape = |character: char| character > ' ' && is_unsafe(character);
    if !json.contains(needs_escape) {
        return json;
    }
    json.chars().fold(String::new(), |mut safe, character| {
        if needs_escape(character) {
            let _ = write!(safe, "\\u{:04x}", u32::from(character));
        } else {
            safe.push(character);
        }
        safe
    })
}
