//! Blanks out what people leave in a level file and `ron` would refuse. Every offset stays valid.

use std::borrow::Cow;

use super::outline;
use crate::level::{bare, source::Source};

/// The length of the text up to the end of a title line above the level, if there is one.
pub(super) fn title_length(text: &str) -> Option<usize> {
    let (title, rest) = outline::skip_trivia(text).split_once('\n')?;
    let code = outline::skip_trivia(rest);
    let opens = outline::skip_trivia(code.strip_prefix("Level").unwrap_or(code)).starts_with('(');
    // Unlike the characters, the tokens leave out a bracket in a name or a terrain's symbol.
    let count = |sign: &str| outline::tokens(title).filter(|at| title[at.clone()] == *sign).count();
    let is_code = || {
        title.starts_with("#!")
            || title.contains(':') && title.starts_with('(') && count("(") > count(")")
            || title.matches('(').count() > title.matches(')').count()
            || title.contains("map:") && title.contains('[')
    };
    (opens && bare::is_prose(title) && !is_code()).then(|| text.len() - rest.len())
}

pub(super) fn without_title(source: &Source) -> Cow<'_, Source> {
    let Some(length) = title_length(&source.text) else {
        return Cow::Borrowed(source);
    };
    let (title, code) = source.text.split_at(length);
    let blank: String = title.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    Cow::Owned(Source::of_text(&source.name, blank + code))
}

/// Text pasted from a web page has no-break spaces between its tokens.
pub(super) fn with_plain_spaces(text: &str) -> Cow<'_, str> {
    let is_unusual = |character: char| character.is_whitespace() && !character.is_ascii();
    if text.is_ascii() || !text.contains(is_unusual) {
        return Cow::Borrowed(text);
    }
    // `ron` takes these two for spaces, and they keep both the columns and the byte offsets.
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
