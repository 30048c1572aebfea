//! Reads a walls drawing that is alone in a text file, but for a title and a caption.

use std::path::Path;

use super::{
    ends::{apply_defaults, mark_gaps},
    legend::Legend,
    level::finish,
    reader::{Dialect, read_rows},
    recognise::{is_posts, is_row, is_top},
    shape::{Shape, is_compact},
};
use crate::{
    grid::Tiling,
    level::{
        drawing::{
            ends::Ends,
            rows::{Rows, too_many_rows},
            slanted::slanted_tiling,
            strokes::{is_across, is_upright},
        },
        model::{Level, limits},
        text::{Diagnostic, RowSpan, Source, content_lines, is_prose},
    },
    wording::counted,
};

/// The most lines above and below a drawing. With more, it is a figure in some other document.
const MOST_TITLES: usize = 8;
const MOST_CAPTIONS: usize = 24;
/// The most bytes in a line, which is far more than a row of the widest level takes.
const LONGEST_LINE: usize = 1 << 18;

/// A line of the file, and its offset.
type Line<'text> = (usize, &'text str);

/// A walls drawing in a file of its own.
pub(in crate::level) struct WallsText<'text> {
    pub rows: Rows<'text>,
    titles: usize,
    captions: usize,
}

/// What was read from a [`WallsText`].
pub(in crate::level) struct Reading {
    pub level: Level,
    pub warnings: Vec<Diagnostic>,
    pub ends: Ends,
    /// Clauses for a note. It is `None` for a drawing that the program could have written.
    pub inferred: Option<Vec<String>>,
    /// Whether each cell is where the program would draw it.
    pub is_usual_size: bool,
}

impl<'text> WallsText<'text> {
    /// `None` if the text does not open with a walls drawing of squares.
    pub fn find(source: &'text Source) -> Result<Option<Self>, Diagnostic> {
        let opening: Vec<&str> =
            content_lines(source).take(MOST_TITLES + 3).map(|(_, line)| line).collect();
        let Some(titles) = count_titles(&opening) else {
            return Ok(None);
        };
        let most = limits::ROWS + MOST_CAPTIONS;
        let mut lines: Vec<Line> = content_lines(source).skip(titles).take(most + 1).collect();
        if let Some(&(offset, _)) = lines.iter().find(|(_, line)| line.len() > LONGEST_LINE) {
            let message =
                format!("this row is too long: the limit is {} cells a side", limits::SIDE);
            return Err(source.error_at(offset, message));
        }
        let post = lines[0].1.trim_start().chars().next().unwrap_or_default();
        let post = if post == '|' { '+' } else { post };
        let captions = lines.split_off(drawing_length(&lines, post));
        if let Some(&(offset, _)) = lines.get(limits::ROWS) {
            return Err(too_many_rows(source, offset));
        }
        let is_fence =
            |&(_, line): &Line| line.trim_start().starts_with(['`', '"', '\'']) && !is_prose(line);
        if let Some(&(offset, _)) = captions.first()
            && (captions.len() > MOST_CAPTIONS
                || is_fence(&captions[0]) && titles + captions.len() > 2
                || is_manual(&source.name))
        {
            return Err(source
                .error_at(offset, "this is a document with a drawing in it, and not a level")
                .with_help("copy the drawing into a file of its own"));
        }
        let lines = with_blank_rows(source, &lines, post)?;
        let span = |&(at, text): &Line| RowSpan { bytes: at..at + text.len(), is_literal: true };
        let rows = Rows {
            source,
            texts: lines.iter().map(|&(_, text)| text).collect(),
            spans: lines.iter().map(span).collect(),
            terrains: &[],
            tiling: Tiling::Square,
        };
        Ok(Some(Self { rows, titles, captions: captions.len() }))
    }

    /// With `is_micromouse`, gaps in the outer wall are never the ends.
    pub fn read(&self, is_micromouse: bool) -> Result<Reading, Diagnostic> {
        let (rows, shape) = (&self.rows, Shape::of(&self.rows.texts));
        let (width, height) = shape.size(rows.texts.len());
        rows.check_size(width, height)?;
        let legend = Legend::of(&rows.texts, shape);
        let mut found = read_rows(rows, Dialect::Lenient, shape, &legend)?;
        // Posts drawn as `o` are the mark of the micromouse collections.
        let mut ends = Ends::default();
        if !is_micromouse && !rows.texts[0].trim_start().starts_with('o') {
            ends = mark_gaps(&found.grid, &mut found.marks, &found.gaps, found.marked_gaps);
        }
        if ends != Ends::default() {
            found.gaps.clear();
        }
        let defaults = apply_defaults(&found.grid, &mut found.marks);
        let mut clauses: Vec<String> = shape.peculiarities().chain(legend.clauses()).collect();
        if self.captions > 0 {
            clauses.push(format!("a caption of {} is passed over", counted(self.captions, "line")));
        }
        let is_own = clauses.is_empty()
            && ends == Ends::default()
            && found.unseen.is_empty()
            && !found.has_signs_in_gaps
            && self.has_plain_spaces();
        if self.titles > 0 {
            clauses.push(format!("a title of {} is passed over", counted(self.titles, "line")));
        }
        clauses.extend(defaults.map(str::to_owned));
        let (level, warnings) = finish(rows, found);
        let inferred = (!is_own).then_some(clauses);
        Ok(Reading { level, warnings, ends, inferred, is_usual_size: shape.is_usual_size() })
    }

    /// Whether every space is the ASCII one, and the top row starts as far left as any.
    fn has_plain_spaces(&self) -> bool {
        let indent = |row: &str| row.len() - row.trim_start().len();
        let is_plain = |row: &&str| {
            !row.contains(|c: char| c != ' ' && c.is_whitespace())
                && (row.is_empty() || indent(row) >= indent(self.rows.texts[0]))
        };
        self.rows.texts.iter().all(is_plain)
    }
}

/// The number of lines above the drawing, or `None` if they are no title or no drawing follows.
fn count_titles(lines: &[&str]) -> Option<usize> {
    let start = |at: usize| lines.get(at).map_or("", |line| line.trim_start());
    let is_cells = |at: usize| start(at).starts_with(is_upright);
    let opens = |at: usize| {
        is_top(lines[at])
            || is_posts(lines[at], '+') && is_cells(at + 1)
            // A drawing whose top row was deleted is still one, and gets its own error.
            || is_cells(at) && (is_top(start(at + 1)) || start(at + 1).starts_with('+'))
    };
    let count = (0..lines.len()).take(MOST_TITLES + 1).find(|&at| opens(at))?;
    let is_slanted = (0..=count).any(|at| slanted_tiling(&lines[at..]).is_some());
    let wordless: Vec<&str> = (0..count).map(start).filter(|line| !is_prose(line)).collect();
    // Two such lines could be the first rows of a drawing in unusual characters.
    let is_as_wide = |line: &str| line.chars().count().abs_diff(start(count).chars().count()) <= 2;
    let are_titles = match wordless[..] {
        [] => true,
        [only] => !only.contains(is_upright) && !is_cells(count),
        [first, second] => {
            !is_as_wide(first) && !is_as_wide(second) && !second.contains(is_upright)
        }
        _ => false,
    };
    (are_titles && !is_slanted).then_some(count)
}

/// The number of lines before the caption. A broken last row is counted, so that it is reported.
fn drawing_length(lines: &[Line], post: char) -> usize {
    let closed =
        lines.iter().rposition(|&(_, line)| is_posts(line, post)).map_or(1, |last| last + 1);
    let like_second = |line: &str| {
        let edge = |line: &str| line.trim_start().chars().next();
        lines.get(1).is_some_and(|&(_, second)| edge(second) == edge(line)) && !is_prose(line)
    };
    closed
        + lines[closed..].iter().take_while(|&&(_, line)| is_row(line) || like_second(line)).count()
}

/// Puts back each blank line between two rows of posts, which is a row of cells with no wall.
fn with_blank_rows<'text>(
    source: &Source,
    lines: &[Line<'text>],
    post: char,
) -> Result<Vec<Line<'text>>, Diagnostic> {
    let texts: Vec<&str> = lines.iter().map(|&(_, text)| text).collect();
    let is_ruled = |text: &str| is_posts(text, post) && !text.contains('|');
    let can_lack_walls = !is_compact(&texts);
    let mut rows = vec![lines[0]];
    for (index, &(offset, text)) in lines.iter().enumerate().skip(1) {
        let (above_offset, above) = lines[index - 1];
        let blank = (can_lack_walls && is_ruled(above) && is_ruled(text))
            .then(|| blank_line(&source.text[..offset], above_offset + above.len()))
            .flatten();
        let is_apart = blank.is_some() && is_outer(above) || is_prose(above) && !is_row(above);
        if is_apart && index >= 3 && index + 3 <= lines.len() && is_top(text) && is_outer(text) {
            return Err(source
                .error_at(offset, "a second drawing starts here")
                .with_help("a file holds one maze: move this one to a file of its own"));
        }
        rows.extend(blank.map(|at| (at, "")));
        rows.push((offset, text));
    }
    Ok(rows)
}

/// The offset of a blank line in the text after the line that `from` is in.
fn blank_line(text: &str, from: usize) -> Option<usize> {
    let mut end = from;
    text[from..].split_inclusive('\n').enumerate().find_map(|(index, line)| {
        end += line.len();
        (index > 0 && line.trim().is_empty()).then_some(end - line.len())
    })
}

/// Whether a row of posts is closed but for an entrance, and long enough for that to be no chance.
fn is_outer(row: &str) -> bool {
    row.split_whitespace().take(3).count() <= 2
        && row.split(|c| !is_across(c)).filter(|wall| !wall.is_empty()).nth(2).is_some()
}

fn is_manual(name: &str) -> bool {
    let name = Path::new(name).file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
    name.starts_with("readme") || matches!(ending, "md" | "rst")
}
