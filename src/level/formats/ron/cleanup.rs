//! Blanks out titles and unusual spaces, which `ron` would refuse. Every byte offset stays the
//! same.

use std::borrow::Cow;

use super::outline;
use crate::level::text::{Source, is_prose};

/// The length of the text up to the end of a title line above the level, if there is one.
pub(super) fn title_length(text: &str) -> Option<usize> {
    let (title, rest) = outline::skip_trivia(text).split_once('\n')?;
    // Counting tokens, not characters, skips a bracket inside a name or a terrain's symbol.
    let count = |sign: &str| outline::tokens(title).filter(|at| title[at.clone()] == *sign).count();
    let is_code = || {
        title.starts_with("#!")
            || title.contains(':') && title.starts_with('(') && count("(") > count(")")
            || title.matches('(').count() > title.matches(')').count()
            || title.contains("map:") && title.contains('[')
    };
    (outline::opens_level(rest) && is_prose(title) && !is_code()).then(|| text.len() - rest.len())
}

pub(super) fn without_title(source: &Source) -> Cow<'_, Source> {
    let Some(length) = title_length(&source.text) else {
        return Cow::Borrowed(source);
    };
    let (title, code) = source.text.split_at(length);
    let blank: String = title.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    Cow::Owned(Source::of_text(&source.name, blank + code))
}

/// Replaces non-ASCII spaces between tokens, which text pasted from a web page often has.
pub(super) fn with_plain_spaces(text: &str) -> Cow<'_, str> {
    let is_unusual = |character: char| character.is_whitespace() && !character.is_ascii();
    if text.is_ascii() || !text.contains(is_unusual) {
        return Cow::Borrowed(text);
    }
    // `ron` accepts these two characters as spaces. They are two and three bytes long, so both
    // columns and byte offsets are kept.
    let plain = |character: char| match character.len_utf8() {
        _ if !is_unusual(character) => character,
        2 => '\u{85}',
        _ => '\u{2028}',
    };
    let mut result = String::with_capacity(text.len());
    for token in outline::tokens(text).chain(std::iter::once(text.len()..text.len())) {
        result.extend(text[result.len()..token.start].chars().map(plain));
        result += &text[token];
    }
    Cow::Owned(result)
}
