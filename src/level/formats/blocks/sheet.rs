//! Cuts the lines of a drawing into cells, past the indent and between the separators.

use std::{collections::BTreeMap, ops::Range};

use super::{
    kind::Kind,
    layout::{self, Layout, WIDEST_CELL},
    lines::Line,
    margins::{Margins, padded_width},
};
use crate::{
    grid::Cell,
    level::{
        drawing,
        model::limits,
        text::{Diagnostic, ReadOptions, RowSpan, Source},
    },
};

/// How often each character occurs.
pub(super) type Census = BTreeMap<char, usize>;

pub(super) fn census(signs: impl Iterator<Item = char>) -> Census {
    let mut census = Census::new();
    signs.for_each(|sign| *census.entry(sign).or_default() += 1);
    census
}

/// A rectangle of characters, one for each cell. Short rows are filled with spaces.
pub(super) struct Sheet<'text> {
    source: &'text Source,
    rows: Vec<Line<'text>>,
    layout: Layout,
    signs: Vec<char>,
    pub width: usize,
    pub margins: Margins,
    pub inferred: Vec<String>,
    pub warnings: Vec<Diagnostic>,
}

impl<'text> Sheet<'text> {
    /// `lines` must not be empty. Rows of spaces are looked for in the part `room` of the text.
    pub fn cut(
        source: &'text Source,
        lines: &[Line<'text>],
        room: Range<usize>,
        options: &ReadOptions,
    ) -> Result<Self, Diagnostic> {
        let mut sheet = Self::unfilled(source, lines.to_vec());
        let longest = lines.iter().map(|line| line.text.trim_start().chars().count()).max();
        if lines.len() > limits::SIDE || longest > Some(WIDEST_CELL * limits::SIDE) {
            sheet.check_size(longest.unwrap_or_default())?;
        }
        if Kind::asked_for(options) == Some(Kind::Plain) {
            sheet.fill()?;
            return Ok(sheet);
        }
        if Kind::asked_for(options) == Some(Kind::Verbatim) {
            sheet.widen(padded_width(source, lines).unwrap_or_default())?;
            sheet.add_rows_of_spaces(room, sheet.width)?;
            sheet.fill()?;
            return Ok(sheet);
        }
        if let Some((separator, name)) = layout::separator(lines) {
            sheet.layout = Layout::Fields(separator);
            sheet.inferred.push(format!("{name} part the cells"));
            sheet.fill()?;
            return Ok(sheet);
        }
        let indent = sheet.drop_indent();
        let pitch = layout::pitch(source, &sheet.rows, options)?;
        if pitch > 1 {
            sheet.layout = Layout::Pitch(pitch);
            sheet.inferred.push("spaces part the cells".to_owned());
        }
        sheet.fill()?;
        if sheet.add_rows_of_spaces(room, indent + (sheet.width - 1) * pitch + 1)? {
            sheet.inferred.push("a row of spaces is open ground".to_owned());
            sheet.fill()?;
        }
        if pitch == 1 {
            let right = padded_width(source, &sheet.rows).map_or(0, |width| width - sheet.width);
            let left = if lines[0].text.starts_with('\t') { 0 } else { indent };
            sheet.margins = Margins { left, right };
        }
        Ok(sheet)
    }

    /// Adds columns of spaces on the right.
    pub fn widen(&mut self, columns: usize) -> Result<(), Diagnostic> {
        self.width += columns;
        self.fill()
    }

    /// The lines in `room` with all their spaces, if they are equally long.
    pub fn verbatim(source: &'text Source, room: Range<usize>) -> Option<Self> {
        let lines = source.text[room].trim_matches('\n').split('\n').take(limits::SIDE + 1);
        let rows: Vec<Line> = lines.map(|text| Line::within(source, text)).collect();
        let length = |row: &Line| row.text.chars().count();
        let width = length(&rows[0]);
        if width == 0 || rows.iter().any(|row| length(row) != width) {
            return None;
        }
        let mut sheet = Self::unfilled(source, rows);
        sheet.fill().ok().map(|()| sheet)
    }

    fn unfilled(source: &'text Source, rows: Vec<Line<'text>>) -> Self {
        let (layout, signs, inferred) = (Layout::Pitch(1), Vec::new(), Vec::new());
        let (margins, warnings) = (Margins::default(), Vec::new());
        Self { source, rows, layout, signs, width: 0, margins, inferred, warnings }
    }

    fn drop_indent(&mut self) -> usize {
        let first = self.rows[0].text;
        let mut indent = &first[..first.len() - first.trim_start_matches([' ', '\t']).len()];
        for row in &self.rows {
            let shared = indent.bytes().zip(row.text.bytes()).take_while(|(a, b)| a == b).count();
            indent = &indent[..shared];
        }
        for row in &mut self.rows {
            *row = Line { offset: row.offset + indent.len(), text: &row.text[indent.len()..] };
        }
        if !indent.is_empty() {
            self.inferred.push("the indent is not ground".to_owned());
        }
        indent.len()
    }

    /// Adds the lines of at least `length` spaces, if spaces are the ground. Says if there were any.
    fn add_rows_of_spaces(
        &mut self,
        room: Range<usize>,
        length: usize,
    ) -> Result<bool, Diagnostic> {
        let (first, last) = (self.rows[0].offset, self.rows[self.rows.len() - 1].offset);
        let (text, spaces) = (&self.source.text[room.clone()], " ".repeat(length));
        if !text.contains(&spaces) {
            return Ok(false);
        }
        let count = |sign| self.signs.iter().filter(|&&other| other == sign).count();
        if count('.') > 0 && count('.') >= count(' ') {
            return Ok(false);
        }
        // Beyond a closed side, a line of spaces is only a margin.
        let is_open = |y: usize| {
            let row = &self.signs[y * self.width..][..self.width];
            4 * row.iter().filter(|&&sign| sign == ' ').count() > self.width
        };
        let (old, is_framed) = (self.rows.len(), !is_open(0) && !is_open(self.rows.len() - 1));
        for line in text.split('\n').filter(|line| line.starts_with(&spaces)) {
            let offset = Line::within(self.source, line).offset;
            if line.trim_start().is_empty() && (!is_framed || (first..last).contains(&offset)) {
                if self.rows.len() >= limits::SIDE {
                    return Err(drawing::too_many_rows(self.source, offset));
                }
                self.rows.push(Line { offset, text: "" });
            }
        }
        self.rows.sort_by_key(|row| row.offset);
        Ok(self.rows.len() > old)
    }

    fn check_size(&self, width: usize) -> Result<(), Diagnostic> {
        let (height, limit) = (self.rows.len(), limits::SIDE);
        if width.max(height) <= limit {
            return Ok(());
        }
        let message =
            format!("the level is {width} by {height} cells, and the limit is {limit} a side");
        Err(self.source.error_at(self.rows[0].offset, message))
    }

    fn fill(&mut self) -> Result<(), Diagnostic> {
        let widths = self.rows.iter().map(|row| self.layout.cells(row.text).count());
        self.width = widths.fold(self.width, usize::max);
        self.check_size(self.width)?;
        self.signs = vec![' '; self.width * self.rows.len()];
        for (row, signs) in self.rows.iter().zip(self.signs.chunks_mut(self.width)) {
            self.layout.cells(row.text).zip(signs).for_each(|((_, sign), place)| *place = sign);
        }
        Ok(())
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn is_spaced(&self) -> bool {
        matches!(self.layout, Layout::Pitch(2..))
    }

    pub fn cells(&self) -> impl Iterator<Item = (Cell, char)> {
        self.signs
            .chunks(self.width)
            .zip(0..)
            .flat_map(|(row, y)| row.iter().zip(0..).map(move |(&sign, x)| (Cell::new(x, y), sign)))
    }

    pub fn get(&self, Cell { x, y }: Cell) -> Option<char> {
        let is_inside =
            (0..self.width as i32).contains(&x) && (0..self.height() as i32).contains(&y);
        is_inside.then(|| self.signs[y as usize * self.width + x as usize])
    }

    pub fn border(&self) -> impl Iterator<Item = char> {
        let (right, bottom) = (self.width as i32 - 1, self.height() as i32 - 1);
        let is_outer = move |Cell { x, y }| x == 0 || y == 0 || x == right || y == bottom;
        self.cells().filter(move |&(cell, _)| is_outer(cell)).map(|(_, sign)| sign)
    }

    pub fn error(&self, cell: Cell, message: impl AsRef<str>) -> Diagnostic {
        let row = self.rows[cell.y as usize];
        let at = self.layout.cells(row.text).nth(cell.x as usize).map_or(row.text.len(), |c| c.0);
        self.source.error_at(row.offset + at, message)
    }

    /// An error at the first cell that holds `sign`.
    pub fn error_at_first(&self, sign: char, message: impl AsRef<str>) -> Diagnostic {
        let found = self.cells().find(|&(_, other)| other == sign);
        self.error(found.map(|(cell, _)| cell).unwrap_or_default(), message)
    }

    pub fn spans(&self) -> Vec<RowSpan> {
        let is_literal = self.layout == Layout::Pitch(1);
        let span =
            |row: &Line| RowSpan { bytes: row.offset..row.offset + row.text.len(), is_literal };
        self.rows.iter().map(span).collect()
    }
}
