//! A drawing alone in a file: micromouse text, an mms map, or plain blocks.

use super::{
    Diagnostic, Drawing,
    document::Parsed,
    drawing::{self, Dialect, RowSpan, Rows},
    limits,
    source::Source,
};
use crate::grid::Tiling;

pub(super) fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    let mut rows = Rows {
        source,
        texts: Vec::new(),
        spans: Vec::new(),
        terrains: &[],
        tiling: Tiling::Square,
    };
    let mut skipped_blank: Option<usize> = None;
    let mut next_line = 0;
    for (offset, line) in source.filled_lines() {
        if offset > next_line {
            skipped_blank = Some(next_line);
        }
        next_line = offset + line.len() + 1;
        let text = without_end_comment(line);
        if is_comment(line) || rows.texts.is_empty() && is_prose(text) {
            continue;
        }
        if rows.texts.len() >= limits::ROWS {
            return Err(drawing::too_many_rows(source, offset));
        }
        let is_posts = |row: &str| row.trim_start().starts_with(['+', 'o']) && row.contains('-');
        // Whatever stands right above the first row of posts is a title, even without words.
        if matches!(rows.texts[..], [first] if is_posts(text) && !is_posts(first) && !first.contains('|'))
        {
            rows.texts.clear();
            rows.spans.clear();
        }
        // Between two rows of posts, a blank line is a row of cells with no wall at all.
        let lacks_cells = rows.texts.last().is_some_and(|last| is_posts(last)) && is_posts(text);
        if let Some(blank) = skipped_blank.take().filter(|_| lacks_cells) {
            rows.texts.push("");
            rows.spans.push(RowSpan { bytes: blank..blank, is_literal: true });
        }
        rows.texts.push(text);
        rows.spans.push(RowSpan { bytes: offset..offset + text.len(), is_literal: true });
    }
    let Some(first) = rows.texts.first() else {
        return Err(source
            .error_at(0, "there is no level in this file")
            .with_help("expected RON, such as `(map: [\"S.G\"])`, or a drawing in characters"));
    };
    rows.tiling = drawing::slanted_tiling(&rows.texts).unwrap_or_default();
    let is_walls = rows.tiling != Tiling::Square
        || drawing::starts_like_walls(first)
        || drawing::fits_walls_grid(&rows.texts);
    rows.read(if is_walls { Drawing::Walls } else { Drawing::Blocks }, Dialect::Micromouse)
}

/// The lines that are neither blank nor comments, each with its offset and without its end.
pub(super) fn content(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    let lines = source.filled_lines().filter(|(_, line)| !is_comment(line));
    lines.map(|(offset, line)| (offset, without_end_comment(line)))
}

/// Three slashes are a wall of an mms map.
fn without_end_comment(line: &str) -> &str {
    let comment =
        line.find('/').and_then(|_| line.find("//")).filter(|&at| !line[at..].starts_with("///"));
    line[..comment.unwrap_or(line.len())].trim_end()
}

/// `#` also draws a block, so it starts a comment only before a space and words.
pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("//")
        || line.starts_with(';')
        || line.starts_with("# ") && is_prose(without_end_comment(line))
}

/// Mostly words, so that a first row with a typing error is not taken for a title.
pub(super) fn is_prose(line: &str) -> bool {
    let sample = || line.chars().take(200).filter(|character| !character.is_whitespace());
    let letters = || sample().filter(|&c| c.is_alphabetic() && !"oSsGg".contains(c));
    let has_two_letters = letters().any(|letter| Some(letter) != letters().next());
    has_two_letters && 2 * sample().filter(|c| c.is_alphanumeric()).count() > sample().count()
}
