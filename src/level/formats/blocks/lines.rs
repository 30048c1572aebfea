//! Tells the lines of a drawing of blocks from its title, comments and caption.

use std::ops::Range;

use super::wall::WALL_SIGNS;
use crate::level::{
    drawing,
    model::limits,
    text::{
        Diagnostic, ReadOptions, Source, content_lines, is_comment, is_prose, rule_sign,
        without_end_comment,
    },
};

/// More text than this below a drawing makes the file a document with a picture in it.
const CAPTION_LINES: usize = 3;
/// The most ruled lines on one side of a drawing.
const MOST_RULES: usize = 2;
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
    /// The part of the text between what stands above the drawing and what stands below it.
    pub room: Range<usize>,
    pub has_title: bool,
    pub has_caption: bool,
    pub has_rule: bool,
}

impl<'text> Lines<'text> {
    pub fn of(source: &'text Source, options: &ReadOptions) -> Result<Self, Diagnostic> {
        let mut lines = Self {
            filled: Vec::new(),
            room: 0..source.text.len(),
            has_title: false,
            has_caption: false,
            has_rule: false,
        };
        let lettered_width = options.wall.and_then(|_| commonest_length(source));
        let mut caption_lines = 0;
        for (offset, line) in source.filled_lines() {
            let text = without_end_comment(line);
            if is_comment(line) && !is_row_like_a_comment(text.trim_start()) {
                continue;
            }
            // Once the user has named the wall, any letters can be ground.
            let is_lettered_row = lettered_width == Some(text.len())
                && (options.wall.is_some_and(char::is_lowercase) || !has_small_letters(text));
            let is_text = !is_lettered_row && is_words(text)
                || lines.has_caption && rule_sign(text).is_some();
            if is_text && lines.filled.iter().all(|line| rule_sign(line.text).is_some()) {
                lines.has_rule |= !lines.filled.is_empty();
                lines.filled.clear();
                (lines.has_title, lines.room.start) = (true, offset + line.len());
                continue;
            }
            if is_text {
                (lines.has_caption, lines.room.end) = (true, lines.room.end.min(offset));
                caption_lines += 1;
            } else if lines.filled.len() >= limits::ROWS {
                return Err(drawing::too_many_rows(source, offset));
            } else {
                lines.filled.push(Line { offset, text });
            }
            let first = lines.filled[0].text;
            let is_lettered = |row: &str| row.bytes().all(|byte| byte.is_ascii_uppercase());
            if is_text && text.len() == first.len() && is_lettered(text) && is_lettered(first) {
                return Err(source
                    .error_at(offset, "nothing tells which of these letters is solid")
                    .with_help("name it, as in `--wall H`, and all else but marks is open"));
            } else if lines.has_caption && (!is_text || caption_lines > CAPTION_LINES) {
                return Err(source
                    .error_at(lines.room.end, "this is text, and no row of a drawing")
                    .with_help("a file holds one level, and a comment in it starts with `//`"));
            }
        }
        let is_drawn = |line: &Line| rule_sign(line.text).is_none();
        let first = lines.filled.iter().position(is_drawn).ok_or_else(|| no_level(source))?;
        let last = lines.filled.iter().rposition(is_drawn).unwrap_or(first);
        lines.drop_rules(first..last + 1, options);
        Ok(lines)
    }

    /// Drops the ruled lines around the `body`, unless they are its walls or its ground.
    fn drop_rules(&mut self, body: Range<usize>, options: &ReadOptions) {
        let rows = &self.filled[body.clone()];
        let has = |sign: char| rows.iter().any(|row| row.text.contains(sign));
        let is_rule = |line: &Line, neighbour: &Line, is_underline: bool| {
            let sign = rule_sign(line.text).filter(|&sign| options.wall != Some(sign));
            let is_as_wide = line.text.chars().count() == neighbour.text.chars().count();
            sign.is_some_and(|sign| match sign {
                _ if has(sign) => !is_as_wide && (is_underline || "-_".contains(sign)),
                '*' => WALL_SIGNS.chars().any(has),
                _ => true,
            })
        };
        let above = (self.filled[..body.start].iter().take(MOST_RULES))
            .take_while(|line| is_rule(line, &rows[0], self.has_title))
            .count();
        let below = (self.filled[body.end..].iter().rev().take(MOST_RULES))
            .take_while(|line| is_rule(line, &rows[rows.len() - 1], false))
            .count();
        self.has_rule |= above + below > 0;
        if let Some(rule) = self.filled.drain(self.filled.len() - below..).next() {
            self.room.end = rule.offset;
        }
        if let Some(rule) = self.filled.drain(..above).next_back() {
            self.room.start = rule.offset + rule.text.len();
        }
    }
}

/// The length that most of the opening lines have, if several do.
fn commonest_length(source: &Source) -> Option<usize> {
    let lengths: Vec<usize> = content_lines(source).take(16).map(|(_, line)| line.len()).collect();
    let count = |length: &usize| lengths.iter().filter(|&other| other == length).count();
    lengths.iter().copied().max_by_key(count).filter(|length| count(length) > 1)
}

fn has_small_letters(line: &str) -> bool {
    line.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_lowercase))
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
