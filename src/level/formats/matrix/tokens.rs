//! Splits a line of a matrix into entries and punctuation.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'text> {
    Open,
    Close,
    Separator(char),
    Word(&'text str),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Entry {
    Number(f64),
    Start,
    Goal,
    /// An empty field in a spreadsheet.
    Blank,
}

impl Entry {
    pub fn of(word: &str) -> Option<Self> {
        Some(match word.as_bytes() {
            &[digit @ b'0'..=b'9'] => Self::Number((digit - b'0').into()),
            b"S" | b"s" | b"A" => Self::Start,
            b"G" | b"g" | b"E" | b"e" | b"F" | b"B" => Self::Goal,
            b"true" | b"True" | b"TRUE" => Self::Number(1.0),
            b"false" | b"False" | b"FALSE" => Self::Number(0.0),
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
                Self::Number(word.parse().or_else(|_| word.replace(',', ".").parse()).ok()?)
            }
            _ => return None,
        })
    }
}

/// The start of a text, which is enough to judge it by. A line can be 64 MiB long.
pub(super) fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(1024)]
}

/// Whether the word is a row of digits and marks with nothing between them.
pub(super) fn is_packed(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|b| b.is_ascii_digit() || b"SsAGgEeFB".contains(&b))
}

/// The tokens of a line with their offsets, up to a comment. Quotes count as spaces.
pub(super) fn tokens(line: &str) -> impl Iterator<Item = (usize, Token<'_>)> {
    // Spreadsheets that write 1,5 for one and a half part their fields with semicolons.
    let sample = head(line);
    let has_decimal_commas = sample.trim_end_matches([';', ' ']).contains(';')
        && !sample.contains(['[', ']', '{', '}', '(', ')'])
        && !sample.contains(", ");
    let is_space = |c: char| c != '\t' && c.is_whitespace() || matches!(c, '"' | '\'');
    let ends_word = move |c: char| {
        is_space(c)
            || matches!(c, '[' | ']' | '{' | '}' | '(' | ')' | ';' | '\t')
            || c == ',' && !has_decimal_commas
    };
    let mut end = 0;
    std::iter::from_fn(move || {
        loop {
            let start = end + line[end..].find(|c| !is_space(c))?;
            let rest = &line[start..];
            end = start + 1;
            let token = match rest.as_bytes()[0] {
                b'[' | b'{' | b'(' => Token::Open,
                b']' | b'}' | b')' => Token::Close,
                separator @ (b',' | b';' | b'\t') => Token::Separator(separator.into()),
                b'/' if rest.starts_with("/*") => {
                    end = start + 2 + rest[2..].find("*/")? + 2;
                    continue;
                }
                b'#' if is_remark(&rest[1..]) => return None,
                _ => {
                    end = rest.find(ends_word).map_or(line.len(), |length| start + length);
                    Token::Word(&line[start..end])
                }
            };
            return Some((start, token));
        }
    })
}

/// A `#` starts a comment before a word. Otherwise it is a block, or an error such as `#REF!`.
fn is_remark(text: &str) -> bool {
    text.starts_with(|c: char| c == ' ' || c.is_lowercase())
        && text.trim_start().chars().take(2).filter(|c| c.is_alphabetic()).count() == 2
}

pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    tokens(line).filter_map(|(_, token)| match token {
        Token::Word(word) => Some(word),
        _ => None,
    })
}
