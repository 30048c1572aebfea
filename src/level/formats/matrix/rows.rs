//! Parses a matrix into rows, whatever parts its entries.

use super::{
    extent::{Extent, lines_from},
    tokens::{Entry, Token, head, is_packed, tokens, words},
};
use crate::level::{
    formats::size_header::MOST_LINES,
    model::limits,
    text::{Diagnostic, Source, shortened},
};

/// A row can have a label and a trailing separator besides its cells.
const MOST_ENTRIES: usize = limits::SIDE + 2;

pub(super) struct Row {
    /// Each entry with its offset in the text. There is at least one.
    pub entries: Vec<(u32, Entry)>,
}

impl Row {
    pub fn offset(&self, column: usize) -> usize {
        self.entries[column.min(self.entries.len() - 1)].0 as usize
    }

    pub fn values(&self) -> impl DoubleEndedIterator<Item = Entry> {
        self.entries.iter().map(|&(_, entry)| entry)
    }
}

pub(super) fn too_large(source: &Source, offset: usize, what: &str) -> Diagnostic {
    let limit = limits::SIDE;
    source.error_at(offset, format!("the matrix has too many {what}: the limit is {limit} a side"))
}

pub(super) fn not_a_number(source: &Source, offset: usize, word: &str) -> Diagnostic {
    let help = match word {
        "..." => "NumPy left part of the matrix out: write it with `numpy.savetxt`",
        _ => "a matrix holds numbers, and may mark its ends with `S` and `G`",
    };
    source.error_at(offset, format!("`{}` is not a number", shortened(word))).with_help(help)
}

/// Whether digits stand side by side, with a row to a word. Only a header has several on a line.
fn has_packed_rows(source: &Source, start: usize) -> bool {
    let lines = lines_from(source, start).take(4 * MOST_LINES).map(|(_, line)| line);
    // What follows the last bracket is no part of the matrix.
    let (is_bracketed, mut depth) =
        (source.text[start..].trim_start().starts_with(['[', '{']), None);
    let lines = lines.take_while(|line| {
        let is_inside = !is_bracketed || depth != Some(0);
        let count = |bracket| tokens(head(line)).filter(|&(_, token)| token == bracket).count();
        depth = Some((depth.unwrap_or(0) + count(Token::Open)).saturating_sub(count(Token::Close)));
        is_inside
    });
    let lines: Vec<&str> = lines.filter(|line| words(line).next().is_some()).collect();
    let Some(&last) = lines.last() else { return false };
    let is_strings = last.contains(['"', '\''])
        && words(last).take(16).all(is_packed)
        && source.text[start..].trim_start().starts_with(['[', '{', '(']);
    let is_row =
        |line: &&&str| words(line).nth(1).is_none() && words(line).next().is_some_and(is_packed);
    // Indented JSON has one number on each line, and there a row has brackets of its own.
    let opening = source.text[start..].chars().filter(|c| !c.is_whitespace());
    let is_nested = opening.take(2).all(|c| "[{".contains(c));
    is_strings
        || !is_nested && (is_row(&&last) || 2 * lines.iter().filter(is_row).count() > lines.len())
}

struct Parser<'text> {
    source: &'text Source,
    is_packed: bool,
    rows: Vec<Row>,
    row: Vec<(u32, Entry)>,
    depth: usize,
    /// The brackets around the first entry. Within two or more, a row can span several lines.
    nesting: Option<usize>,
    /// The number of rows before the outermost bracket that is open.
    rows_before: usize,
}

/// The rows, and the offset of any text after the bracket that closes them.
pub(super) fn parse(
    source: &Source,
    extent: &Extent,
) -> Result<(Vec<Row>, Option<usize>), Diagnostic> {
    let is_packed = has_packed_rows(source, extent.start);
    let (rows, row) = (Vec::new(), Vec::new());
    let mut parser =
        Parser { source, is_packed, rows, row, depth: 0, nesting: None, rows_before: 0 };
    for (offset, line) in lines_from(source, extent.start) {
        if let Some(end) = parser.read_line(offset, line, extent.key.is_some())? {
            // NumPy names the type after the last bracket.
            let is_text = |line| words(head(line)).next().is_some_and(|w| !w.starts_with("dtype"));
            let caption = lines_from(source, end).take(64).find(|&(_, line)| is_text(line));
            return Ok((parser.rows, caption.map(|(at, _)| at).filter(|_| extent.key.is_none())));
        }
    }
    if parser.depth > 0 {
        let error = source.error_at(source.text.trim_end().len(), "the matrix is not closed");
        return Err(error.with_help("a bracket is missing, or the file is cut short"));
    }
    Ok((parser.rows, None))
}

impl Parser<'_> {
    /// Gives the offset after the matrix, if the bracket around its rows closes in this line.
    fn read_line(
        &mut self,
        offset: usize,
        line: &str,
        is_json: bool,
    ) -> Result<Option<usize>, Diagnostic> {
        // Leading tabs are an indent, unless tabs part the entries too.
        let has_tab_fields = line.trim_start().contains('\t') && !line.contains([',', ';']);
        let (mut is_field_empty, mut is_closed, mut ends_rows) = (true, false, None);
        for (at, token) in tokens(line) {
            match token {
                Token::Open => {
                    if self.depth == 0 {
                        self.rows_before = self.rows.len();
                    }
                    self.depth += 1;
                }
                Token::Close => {
                    self.end_row()?;
                    let has_rows = self.depth == 1 && self.rows.len() > self.rows_before + 1;
                    self.depth = self.depth.saturating_sub(1);
                    is_closed = self.depth == 0;
                    if is_closed && is_json || has_rows {
                        return Ok(Some(offset + at + 1));
                    }
                }
                // MATLAB ends a row with a semicolon, but one after a single entry only parts two.
                Token::Separator(';') if self.depth > 0 => {
                    if *ends_rows.get_or_insert(self.row.len() != 1) {
                        self.end_row()?;
                    }
                }
                Token::Separator('\t') if !has_tab_fields => {}
                Token::Separator(_) if self.depth > 0 || is_closed || self.is_packed => {}
                Token::Separator(_) => {
                    if std::mem::replace(&mut is_field_empty, true) {
                        self.push(offset + at, Entry::Blank)?;
                    }
                }
                // NumPy names the type after the last bracket.
                Token::Word(word) if is_closed && word.starts_with("dtype") => break,
                Token::Word(word) => {
                    is_field_empty = false;
                    self.read_word(offset + at, word, line)?;
                }
            }
        }
        if is_field_empty && !is_closed && self.depth == 0 && !self.row.is_empty() {
            self.push(offset + line.len(), Entry::Blank)?;
        }
        if self.nesting.is_some_and(|nesting| nesting < 2) || self.depth == 0 {
            self.end_row()?;
        }
        Ok(None)
    }

    fn read_word(&mut self, offset: usize, word: &str, line: &str) -> Result<(), Diagnostic> {
        self.nesting.get_or_insert(self.depth);
        let is_header =
            || self.depth == 0 && self.rows.len() < MOST_LINES && words(line).nth(1).is_some();
        if self.is_packed && !is_header() {
            for (at, sign) in word.char_indices() {
                self.read_entry(offset + at, &word[at..at + sign.len_utf8()])?;
            }
            return self.end_row();
        }
        self.read_entry(offset, word)
    }

    fn read_entry(&mut self, offset: usize, word: &str) -> Result<(), Diagnostic> {
        let entry = Entry::of(word).ok_or_else(|| not_a_number(self.source, offset, word))?;
        self.push(offset, entry)
    }

    fn push(&mut self, offset: usize, entry: Entry) -> Result<(), Diagnostic> {
        if self.row.len() == MOST_ENTRIES {
            return Err(too_large(self.source, offset, "columns"));
        }
        self.row.push((offset as u32, entry));
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Diagnostic> {
        let Some(&(offset, _)) = self.row.first() else { return Ok(()) };
        if self.rows.len() == limits::SIDE + MOST_LINES {
            return Err(too_large(self.source, offset as usize, "rows"));
        }
        self.rows.push(Row { entries: self.row.drain(..).collect() });
        Ok(())
    }
}
