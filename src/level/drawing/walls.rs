//! Reads the walls drawing of squares, which has four characters and two rows for each cell.

use super::{marks::Marks, rows::Rows};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        model::{Drawing, Goals, Level, is_mark},
        text::Diagnostic,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::level) enum Dialect {
    /// Inside RON: walls are `---` and `|`, and the start must be marked.
    Strict,
    /// In a file of its own: any character in a wall's place is a wall, and marks have defaults.
    Lenient,
}

pub(super) fn is_post(character: char) -> bool {
    matches!(character, '+' | 'o')
}

pub(in crate::level) fn starts_like_walls(row: &str) -> bool {
    let row = row.trim_start();
    row.starts_with(is_post) || row.starts_with('|')
}

/// Whether rows in unusual characters have the shape of a walls drawing with blank cells.
pub(in crate::level) fn fits_walls_grid(rows: &[&str]) -> bool {
    let width = rows[0].chars().count();
    let could_be_blocks = |row: &&str| row.chars().all(|c| "#. ".contains(c) || is_mark(c));
    let may_hold_marks = !rows.iter().all(could_be_blocks);
    let has_blank_cells = |row: &&str| {
        row.chars().enumerate().all(|(column, character)| {
            column % 4 == 0 || character == ' ' || may_hold_marks && is_mark(character)
        })
    };
    // If the posts are spaces, trimming has made the top row one or two characters short.
    let is_whole_cells =
        width >= 3 && (width % 2 == 1 || width.is_multiple_of(4) && rows[0].starts_with(' '));
    let is_blocks = !may_hold_marks && rows.iter().any(|row| row.contains(['S', 's']));
    is_whole_cells
        && !is_blocks
        && rows.len() >= 3
        && rows.len() % 2 == 1
        && rows.iter().skip(1).step_by(2).all(has_blank_cells)
}

pub(super) fn read(rows: &Rows, dialect: Dialect) -> Result<(Level, Vec<Diagnostic>), Diagnostic> {
    let has_posts = dialect == Dialect::Strict || starts_like_walls(rows.texts[0]);
    let indent =
        if has_posts { rows.texts[0].chars().take_while(|&c| c == ' ').count() } else { 0 };
    let length = rows.texts[0].chars().count() - indent;
    let (width, height) = ((length + 1) / 4, rows.texts.len() / 2);
    rows.check_size(width, height.max(1))?;
    if width == 0 || has_posts && length % 4 != 1 {
        return Err(misaligned(rows, 0, indent + length, "this row ends inside a cell"));
    }
    let mut reader = Reader {
        rows,
        dialect,
        has_posts,
        indent,
        grid: rows.open_grid(width, height),
        marks: Marks::default(),
        gap: None,
    };
    let mut characters = Vec::new();
    for row in 0..rows.texts.len() {
        reader.load_row(row, &mut characters)?;
        if row % 2 == 0 {
            reader.read_posts(row, &characters)?;
        } else {
            reader.read_cells(row, &characters)?;
        }
    }
    if rows.texts.len().is_multiple_of(2) || height == 0 {
        return Err(rows
            .error(rows.texts.len() - 1, 0, "the drawing is not closed at the bottom")
            .with_help("rows of posts and rows of cells alternate, from posts to posts"));
    }
    reader.finish()
}

fn misaligned(rows: &Rows, row: usize, column: usize, detail: &str) -> Diagnostic {
    rows.error(row, column, format!("the rows do not line up: {detail}"))
        .with_help("a cell is four characters wide, as in `+---+` above `|   |`")
}

struct Reader<'rows> {
    rows: &'rows Rows<'rows>,
    dialect: Dialect,
    /// Whether the posts are the usual `+` or `o`. Only then can they reveal a misaligned row.
    has_posts: bool,
    indent: usize,
    grid: Grid,
    marks: Marks,
    /// The row and column of the first gap in the boundary.
    gap: Option<(usize, usize)>,
}

impl Reader<'_> {
    fn misaligned(&self, row: usize, column: usize, detail: &str) -> Diagnostic {
        misaligned(self.rows, row, self.indent + column, detail)
    }

    fn unknown(&self, row: usize, column: usize, character: char) -> Diagnostic {
        self.rows.unknown_character(row, self.indent + column, character).with_help(
            "walls are `---` and `|`, and a cell holds a space, `S`, `G`, `1` to `9` \
             or a key of `terrain`",
        )
    }

    /// Fills `characters` with the row, without its indent and padded to the full length.
    fn load_row(&self, row: usize, characters: &mut Vec<char>) -> Result<(), Diagnostic> {
        let mut text = self.rows.texts[row].chars();
        if let Some(column) = text.by_ref().take(self.indent).position(|c| c != ' ') {
            return Err(misaligned(self.rows, row, column, "this row starts left of the first"));
        }
        let full = 4 * self.grid.width() as usize + 1;
        characters.clear();
        characters.extend(text.take(full + 1));
        if let Some(column) = characters.iter().position(|&c| c != ' ' && c.is_whitespace()) {
            return Err(self.unknown(row, column, characters[column]));
        }
        if characters.len() > full {
            return Err(self.misaligned(row, full, "this row is longer than the first"));
        }
        if characters.len() < full && row.is_multiple_of(2) && self.has_posts {
            return Err(self.misaligned(
                row,
                characters.len(),
                "this row is shorter than the first",
            ));
        }
        characters.resize(full, ' ');
        Ok(())
    }

    fn read_posts(&mut self, row: usize, characters: &[char]) -> Result<(), Diagnostic> {
        let is_strict = self.dialect == Dialect::Strict;
        for (x, piece) in characters.chunks(4).enumerate() {
            let column = 4 * x;
            let may_be_left_out = !is_strict && piece[0] == ' ' && x > 0;
            if self.has_posts && !is_post(piece[0]) && !may_be_left_out {
                return Err(self.misaligned(row, column, "a post, `+` or `o`, belongs here"));
            }
            let wall = &piece[1..];
            let is_wall = wall.iter().any(|&character| character != ' ');
            for (column, &character) in (column + 1..).zip(wall).filter(|_| is_wall) {
                match character {
                    '-' => {}
                    'S' | 'G' => return Err(self.misaligned(row, column, "a mark is in a wall")),
                    _ if !is_strict => {}
                    ' ' | '+' | 'o' => {
                        return Err(self.misaligned(
                            row,
                            column,
                            "a wall is `---` or three spaces",
                        ));
                    }
                    _ => return Err(self.unknown(row, column, character)),
                }
            }
            if !wall.is_empty() {
                let cell = Cell::new(x as i32, row as i32 / 2);
                self.place(cell, Direction::North, is_wall, (row, column + 1));
            }
        }
        Ok(())
    }

    fn read_cells(&mut self, row: usize, characters: &[char]) -> Result<(), Diagnostic> {
        for (column, &character) in characters.iter().enumerate() {
            let cell = Cell::new(column as i32 / 4, row as i32 / 2);
            match (column % 4, character) {
                (0, ' ' | '|') => {
                    self.place(cell, Direction::West, character == '|', (row, column));
                }
                (0, 'S' | 'G') => return Err(self.misaligned(row, column, "a mark is in a wall")),
                (0, _) if self.dialect == Dialect::Lenient => {
                    self.place(cell, Direction::West, true, (row, column));
                }
                (_, ' ') => {}
                (1.., _) if is_mark(character) || self.rows.is_terrain(character) => {
                    let at = (row, self.indent + column);
                    self.marks.fill(&mut self.grid, cell, character, self.rows, at)?;
                }
                (_, '|' | '-' | '+') => {
                    return Err(self.misaligned(row, column, "a wall stands inside a cell"));
                }
                _ => return Err(self.unknown(row, column, character)),
            }
        }
        Ok(())
    }

    fn place(&mut self, cell: Cell, side: Direction, is_wall: bool, position: (usize, usize)) {
        if is_wall {
            self.grid.set_wall(cell, side, true);
        } else if self.grid.has_wall(cell, side) {
            self.gap.get_or_insert(position);
        }
    }

    fn finish(self) -> Result<(Level, Vec<Diagnostic>), Diagnostic> {
        let warnings = self.gap.map(|(row, column)| {
            self.rows
                .error(row, self.indent + column, "there is a gap in the outer wall")
                .into_warning()
                .with_help("the boundary is always a wall, so the gap counts as closed")
        });
        let level = match self.dialect {
            Dialect::Strict => {
                let start = self.marks.required_start(self.rows)?;
                Level { goals: self.marks.goals, ..Level::new(Drawing::Walls, self.grid, start) }
            }
            Dialect::Lenient => micromouse_level(self.grid, self.marks.start, self.marks.goals),
        };
        Ok((level, warnings.into_iter().collect()))
    }
}

/// Applies the micromouse defaults: an unmarked start is at the bottom left, and unmarked goals are
/// in the centre.
fn micromouse_level(grid: Grid, start: Option<Cell>, goals: Goals) -> Level {
    let goals = if goals.is_empty() { central_goals(&grid) } else { goals };
    let start = start.unwrap_or(corner_start(&grid));
    Level { goals, ..Level::new(Drawing::Walls, grid, start) }
}

pub(in crate::level) fn corner_start(grid: &Grid) -> Cell {
    Cell::new(0, grid.height() - 1)
}

pub(in crate::level) fn central_goals(grid: &Grid) -> Goals {
    let middle = |length: i32| (length - 1) / 2..=length / 2;
    middle(grid.height()).flat_map(|y| middle(grid.width()).map(move |x| Cell::new(x, y))).collect()
}
