//! Tells the lines of a drawing of blocks from its title, comments and caption.

use crate::level::{
    drawing,
    model::limits,
    text::{Diagnostic, Source, is_comment, is_prose, without_end_comment},
};

/// More text than this below a drawing makes the file a document with a picture in it.
const CAPTION_LINES: usize = 3;
/// What rows are usually made of.
const SIGNS: &str = "#%*@$+.,;XxOoWABEFPSsGg";

#[derive(Clone, Copy)]
pub(super) struct Line<'text> {
    pub offset: usize,
    /// The line without trailing spaces or a comment.
    pub text: &'text str,
}

impl<'text> Line<'text> {
    /// `text` must be a part of the source's.
    pub fn within(source: &Source, text: &'text str) -> Self {
        Self { offset: text.as_ptr().addr() - source.text.as_ptr().addr(), text }
    }
}

pub(super) struct Lines<'text> {
    /// The lines that are not blank. There is at least one.
    pub filled: Vec<Line<'text>>,
    /// The offset of the end of the title, or 0.
    pub start: usize,
    /// The offset of the caption.
    pub caption: Option<usize>,
}

impl<'text> Lines<'text> {
    pub fn of(source: &'text Source) -> Result<Self, Diagnostic> {
        let mut lines = Self { filled: Vec::new(), start: 0, caption: None };
        let mut caption_lines = 0;
        for (offset, line) in source.filled_lines() {
            let text = without_end_comment(line);
            if is_comment(line) && !is_row_like_a_comment(text.trim_start()) {
                continue;
            }
            let is_text = is_words(text);
            if is_text && lines.filled.is_empty() {
                lines.start = offset + line.len();
                continue;
            }
            if is_text {
                lines.caption.get_or_insert(offset);
                caption_lines += 1;
            } else if lines.filled.len() >= limits::ROWS {
                return Err(drawing::too_many_rows(source, offset));
            } else {
                lines.filled.push(Line { offset, text });
            }
            if let Some(at) = lines.caption.filter(|_| !is_text || caption_lines > CAPTION_LINES) {
                return Err(source
                    .error_at(at, "this is text, and no row of a drawing")
                    .with_help("a file holds one level, and a comment in it starts with `//`"));
            }
        }
        if lines.filled.is_empty() { Err(no_level(source)) } else { Ok(lines) }
    }
}

pub(super) fn no_level(source: &Source) -> Diagnostic {
    source
        .error_at(0, "there is no level in this file")
        .with_help("expected RON, such as `(map: [\"S.G\"])`, or a drawing in characters")
}

/// Finds such rows as `# A x B #`, and a spreadsheet's `;#;#` whose first field is empty.
fn is_row_like_a_comment(text: &str) -> bool {
    if text.starts_with(';') {
        let is_cell = |field: &str| field.chars().nth(1).is_none();
        text.split(';').all(is_cell) && text.contains(|c| c != ';')
    } else {
        text.starts_with('#') && !is_words(text)
    }
}

/// Whether the line is for people to read. Rows such as `XXXEXXX` and `A  B` are letters too.
fn is_words(line: &str) -> bool {
    let sample: Vec<char> = line.trim_start().chars().take(200).collect();
    if sample.windows(3).any(is_word) {
        return true;
    }
    let signs = || sample.iter().filter(|sign| !sign.is_whitespace());
    let is_most = |sign| {
        let count = signs().filter(|&other| other == sign).count();
        count >= 3 && 2 * count >= signs().count()
    };
    let is_spaced = || sample.len() >= 5 && sample.iter().skip(1).step_by(2).all(|&c| c == ' ');
    is_prose(line)
        && !signs().all(|&sign| SIGNS.contains(sign))
        && !signs().take(2).any(is_most)
        && !is_spaced()
}

/// Whether three characters are different letters, and not just marks beside a wall or a route.
fn is_word(three: &[char]) -> bool {
    let is_letter = |&c: &char| c.is_alphabetic() && !"XxOoWv".contains(c);
    three.iter().all(is_letter)
        && three[0] != three[1]
        && three[1] != three[2]
        && three[0] != three[2]
        && three.iter().filter(|&&c| !"SsGg".contains(c)).count() >= 2
}
