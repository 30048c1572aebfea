//! A request to save a level into the text of the file that it came from.

use crate::level::{
    drawing::{self, Marking},
    model::Level,
    text::{Patch, RowSpan, Source},
};

pub(in crate::level) struct Rewrite<'file> {
    pub source: &'file Source,
    /// Where the rows of the old drawing are in `source`.
    pub rows: &'file [RowSpan],
    /// The level that `source` holds now.
    pub old: &'file Level,
    /// The level that the user is saving.
    pub wanted: &'file Level,
    /// The level to write: as much of `wanted` as the format holds.
    pub new: &'file Level,
    /// Whether the new drawing uses the old one's characters and indent.
    pub keeps_style: bool,
}

impl Rewrite<'_> {
    /// Draws the new level over `old_rows`. `marking` is given those rows, without trailing spaces.
    pub fn redrawn(&self, old_rows: &[&str], marking: impl Fn(&[&str]) -> Marking) -> Vec<String> {
        let kind = |level: &Level| (level.drawing, level.grid.tiling());
        if !self.keeps_style || kind(self.new) != kind(self.old) {
            return drawing::draw(self.new, '+', Marking::ALL);
        }
        let old_rows: Vec<&str> = old_rows.iter().map(|row| row.trim_end()).collect();
        drawing::draw_over(self.new, &old_rows, marking(&old_rows))
    }

    /// The rows of the old drawing, as the file spells them.
    pub fn old_rows(&self) -> Vec<&str> {
        self.rows.iter().map(|span| &self.source.text[span.bytes.clone()]).collect()
    }

    /// An empty set of changes to the file.
    pub fn patch(&self) -> Patch<'_> {
        Patch::new(&self.source.text)
    }
}
