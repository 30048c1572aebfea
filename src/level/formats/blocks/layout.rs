//! Works out what stands between the cells of a row.

use super::{kind::Kind, lines::Line};
use crate::level::{
    model::is_mark,
    text::{Diagnostic, ReadOptions, Source},
};

/// The most characters that a cell and its separator can take.
pub(super) const WIDEST_CELL: usize = 4;
const SEPARATORS: [(char, &str); 3] = [(',', "commas"), (';', "semicolons"), ('\t', "tabs")];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    /// A cell every so many characters, with spaces between.
    Pitch(usize),
    /// A spreadsheet's fields, of which an empty one is ground.
    Fields(char),
}

impl Layout {
    /// Each cell's character and its offset in the row.
    pub fn cells(self, row: &str) -> Box<dyn Iterator<Item = (usize, char)> + '_> {
        match self {
            Self::Pitch(pitch) => Box::new(row.char_indices().step_by(pitch)),
            Self::Fields(separator) => Box::new(row.split(separator).map(move |field| {
                let field = field.trim_start();
                (field.as_ptr().addr() - row.as_ptr().addr(), field.chars().next().unwrap_or(' '))
            })),
        }
    }
}

/// Columns of spaces are separators if something else is the ground, or walls span them.
pub(super) fn pitch(
    source: &Source,
    rows: &[Line],
    options: &ReadOptions,
) -> Result<usize, Diagnostic> {
    let stray = |pitch: usize| {
        rows.iter().find_map(|row| {
            let mut signs = row.text.char_indices().enumerate();
            let found = signs.find(|&(column, (_, sign))| column % pitch != 0 && sign != ' ');
            found.map(|(_, (at, _))| row.offset + at)
        })
    };
    let is_spaced = Kind::asked_for(options) == Some(Kind::Spaced);
    if let Some(offset) = stray(2).filter(|_| is_spaced) {
        let message = "the rows do not line up: a space between two cells belongs here";
        return Err(source.error_at(offset, message));
    }
    let has = |signs: &str| rows.iter().any(|row| row.text.contains(signs));
    // A few dots among spaces could be food or a route, so the spaces must all be separators.
    let is_filled = |pitch: usize| {
        rows.iter().all(|row| row.text.chars().step_by(pitch).all(|sign| sign != ' '))
    };
    if is_spaced {
        return Ok(2);
    } else if !has(" ") {
        return Ok(1);
    }
    let has_ground = [".", "-", "_", "o", "O", "0"].into_iter().any(has);
    let fits = |&pitch: &usize| has_ground && stray(pitch).is_none() && is_filled(pitch);
    if let Some(pitch) = (2..=WIDEST_CELL).find(fits) {
        return Ok(pitch);
    } else if stray(2).is_some() || rows.len() == 1 {
        return Ok(1);
    }
    let is_wall = |sign: char| sign != ' ' && sign != '.' && !is_mark(sign);
    let walls = |row: &Line| row.text.chars().filter(|&sign| is_wall(sign)).count();
    let cells = rows.iter().map(|row| row.text.chars().count().div_ceil(2)).max();
    let is_side = |row: &Line| walls(row) >= 2 && Some(2 * walls(row)) > cells;
    let has_run = |row: &Line| {
        let cells = || row.text.chars().step_by(2);
        cells().zip(cells().skip(1)).any(|(left, right)| is_wall(left) && is_wall(right))
    };
    if is_side(&rows[0]) && is_side(&rows[rows.len() - 1]) {
        return Ok(2);
    }
    // Lone pillars of `#` on every second column are common enough to be taken as they stand.
    let is_foreign = |row: &Line| row.text.contains(|sign| is_wall(sign) && sign != '#');
    let Some(row) = rows.iter().find(|row| has_run(row) || is_foreign(row)) else { return Ok(1) };
    Err(source
        .error_at(row.offset, "every second column is spaces, which may part cells or be ground")
        .with_help("give `--read-as spaced-blocks`, or `--read-as plain-blocks` for ground")
        .with_choice("Spaces part the cells", Kind::Spaced.chosen(options))
        .with_choice("Spaces are ground", Kind::Plain.chosen(options)))
}

/// The character that parts a spreadsheet's fields, and its name.
pub(super) fn separator(rows: &[Line]) -> Option<(char, &'static str)> {
    SEPARATORS.into_iter().find(|&(separator, _)| has_fields(rows, separator))
}

/// Whether `separator` stands between single characters in most rows, and the rest have just one.
fn has_fields(lines: &[Line], separator: char) -> bool {
    let is_parted = |line: &&Line| line.text.trim_start_matches('\t').contains(separator);
    let is_cell = |field: &str| field.trim().chars().nth(1).is_none();
    2 * lines.iter().filter(is_parted).count() > lines.len()
        && lines.iter().all(|line| line.text.split(separator).all(is_cell))
}
