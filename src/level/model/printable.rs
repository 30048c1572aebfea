//! Keeps what a file or its name holds from being more than text.

use std::fmt::Write;

/// Whether it could steer a terminal, break a line or reorder what stands around it.
fn is_unruly(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Safe to show on one line.
pub(crate) fn printable(text: &str) -> String {
    let replace = |character: char| match character {
        '\t' | '\n' | '\r' => ' ',
        _ if is_unruly(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().map(replace).collect()
}

/// The same value, safe to show: JSON itself escapes only the characters below a space.
pub(crate) fn printable_json(json: String) -> String {
    let needs_escape = |character: char| character > ' ' && is_unruly(character);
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
