//! Draws a level, either anew or over an older drawing whose style it keeps.

use super::{
    draw_slanted,
    marking::{Marking, normalised, symbol_shown},
    walls::starts_like_walls,
};
use crate::{
    grid::{Cell, Direction, Tiling},
    level::model::{Drawing, Level},
};

pub(in crate::level) fn draw(level: &Level, post: char, marking: Marking) -> Vec<String> {
    match level.drawing {
        Drawing::Walls if level.grid.tiling() != Tiling::Square => draw_slanted::draw(level, &[]),
        Drawing::Walls => walls(level, &Template::blank(post), marking),
        Drawing::Blocks => blocks(level, &[]),
    }
}

/// Changes only those characters of `old` whose meaning has changed. `old` must have the level's
/// tiling and kind of drawing.
pub(in crate::level) fn draw_over(level: &Level, old: &[&str], marking: Marking) -> Vec<String> {
    match level.drawing {
        Drawing::Walls if level.grid.tiling() != Tiling::Square => draw_slanted::draw(level, old),
        Drawing::Walls => walls(level, &Template::of(old), marking),
        Drawing::Blocks => blocks(level, old),
    }
}

/// An older walls drawing, and the characters that it draws with.
struct Template {
    /// The old rows without their indent, padded to one length.
    rows: Vec<Vec<char>>,
    indent: usize,
    post: char,
    across: [char; 3],
    upright: char,
}

impl Template {
    fn blank(post: char) -> Self {
        Self { rows: Vec::new(), indent: 0, post, across: ['-'; 3], upright: '|' }
    }

    fn of(old: &[&str]) -> Self {
        let spaces = old[0].chars().take_while(|&c| c == ' ').count();
        let indent = if starts_like_walls(old[0]) { spaces } else { 0 };
        let length = (old[0].chars().count() - indent + 1) / 4 * 4 + 1;
        let padded = |row: &&str| {
            row.chars().skip(indent).chain(std::iter::repeat(' ')).take(length).collect()
        };
        let rows: Vec<Vec<char>> = old.iter().map(padded).collect();
        let mut pieces = rows[0].chunks_exact(4).map(|piece| [piece[1], piece[2], piece[3]]);
        let across = pieces.find(|piece| piece[1] != ' ').unwrap_or(['-'; 3]);
        let upright = rows[1].iter().step_by(4).copied().find(|&c| c != ' ').unwrap_or('|');
        Self { indent, post: rows[0][0], across, upright, rows }
    }

    fn piece(&self, row: usize, column: usize, length: usize) -> Option<&[char]> {
        self.rows.get(row)?.get(column..column + length)
    }
}

fn walls(level: &Level, template: &Template, marking: Marking) -> Vec<String> {
    let (grid, marking) = (&level.grid, marking.needed_by(level));
    let (width, height) = (grid.width() as usize, grid.height() as usize);
    let keeps_size =
        template.rows.len() == 2 * height + 1 && template.rows[0].len() == 4 * width + 1;
    let draw_row = |row: usize| {
        let mut text = " ".repeat(template.indent);
        for x in 0..=width {
            let cell = Cell::new(x as i32, row as i32 / 2);
            let wall = |text: &mut String, side, column, full: &[char]| {
                let is_wall = grid.has_wall(cell, side);
                // A gap in the boundary reads as a wall, so it can stay.
                let is_rim = !grid.contains(cell) || !grid.contains(cell.neighbour(side));
                let is_right =
                    |old: &&[char]| keeps_size && is_rim || is_wall == (old[old.len() / 2] != ' ');
                let new = if is_wall { full } else { &[' '; 3][..full.len()] };
                text.extend(
                    template.piece(row, column, full.len()).filter(is_right).unwrap_or(new),
                );
            };
            if row.is_multiple_of(2) {
                text.push(template.piece(row, 4 * x, 1).map_or(template.post, |old| old[0]));
                if x < width {
                    wall(&mut text, Direction::North, 4 * x + 1, &template.across);
                }
            } else {
                wall(&mut text, Direction::West, 4 * x, &[template.upright]);
                if x < width {
                    let mark = marking.mark(level, cell);
                    let is_right = |old: &&[char]| {
                        old.iter().copied().find(|&c| c != ' ').map(normalised) == mark
                    };
                    let new = [' ', mark.unwrap_or(' '), ' '];
                    text.extend(template.piece(row, 4 * x + 1, 3).filter(is_right).unwrap_or(&new));
                }
            }
        }
        text.trim_end().to_owned()
    };
    (0..=2 * height).map(draw_row).collect()
}

fn blocks(level: &Level, old: &[&str]) -> Vec<String> {
    let (grid, width) = (&level.grid, level.grid.width() as usize);
    let count = |open| old.iter().map(|row| row.matches(open).count()).sum::<usize>();
    let open = if count(' ') > count('.') { ' ' } else { '.' };
    let old_width = old.iter().map(|row| row.chars().count()).max().unwrap_or_default();
    let draw_row = |y: usize| {
        let old_row = old.get(y).map(|row| format!("{row:old_width$}")).unwrap_or_default();
        let mut old_cells = old_row.chars();
        let cells = (0..grid.width()).map(|x| {
            let cell = Cell::new(x, y as i32);
            let new = symbol_shown(level, cell);
            let meaning = |old: char| (!". ".contains(old)).then(|| normalised(old));
            old_cells.next().filter(|&old| meaning(old) == new).or(new).unwrap_or(open)
        });
        let row = cells.collect::<String>().trim_end().to_owned();
        // Outside RON, a row of spaces would be skipped as a blank line.
        if row.is_empty() && old.get(y) != Some(&"") { ".".to_owned() } else { row }
    };
    let mut rows: Vec<String> = (0..grid.height() as usize).map(draw_row).collect();
    // Trailing spaces are ignored on reading, so at least one row must reach the full width.
    if rows.iter().all(|row| row.len() < width) {
        let changed = (0..rows.len()).find(|&y| old.get(y) != Some(&rows[y].as_str()));
        let row = &mut rows[changed.unwrap_or_default()];
        *row = format!("{row:0$}.", width - 1);
    }
    rows
}
