//! Reads the rows of a walls drawing of any shape.

use super::{
    legend::Legend,
    place::{Shown, shown},
    shape::{Posts, Shape, USUAL_PITCH, USUAL_RISE},
    sides::{Dots, Found, Side},
};
use crate::{
    grid::{Cell, Direction},
    level::{
        drawing::{
            missing_row,
            rows::Rows,
            strokes::{is_box, is_post, reaches_down, reaches_up},
        },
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

pub(super) fn read_rows(
    rows: &Rows,
    dialect: Dialect,
    shape: Shape,
    legend: &Legend,
) -> Result<Found, Diagnostic> {
    let mut reader = Reader::new(rows, dialect, shape, legend, legend.is_route('.'))?;
    reader.read()?;
    if legend.is_route('.') && !reader.dots.are_route(&reader.found.grid) {
        reader = Reader::new(rows, dialect, shape, legend, false)?;
        reader.read()?;
    }
    Ok(reader.found)
}

fn misaligned(
    rows: &Rows,
    shape: Shape,
    (row, column): (usize, usize),
    detail: &str,
) -> Diagnostic {
    let help = match shape.pitch {
        USUAL_PITCH => "a cell is four characters wide, as in `+---+` above `|   |`".to_owned(),
        pitch => format!("in this drawing a cell is {pitch} characters wide, from post to post"),
    };
    rows.error(row, column, format!("the rows do not line up: {detail}")).with_help(help)
}

/// Prefers a deleted row, at or above `row`, as the cause of an error.
fn true_cause(rows: &Rows, shape: Shape, row: usize, error: Diagnostic) -> Diagnostic {
    let alternates =
        shape.rise == USUAL_RISE && matches!(shape.posts, Posts::Marked | Posts::Boxed);
    alternates.then(|| missing_row::find(rows, row)).flatten().unwrap_or(error)
}

struct Reader<'rows> {
    rows: &'rows Rows<'rows>,
    is_strict: bool,
    shape: Shape,
    legend: &'rows Legend,
    /// Whether dots in the walls' places are taken for a route.
    dots_are_open: bool,
    dots: Dots,
    found: Found,
}

impl<'rows> Reader<'rows> {
    fn new(
        rows: &'rows Rows,
        dialect: Dialect,
        shape: Shape,
        legend: &'rows Legend,
        dots_are_open: bool,
    ) -> Result<Self, Diagnostic> {
        let (width, height) = shape.size(rows.texts.len());
        rows.check_size(width, height.max(1))?;
        if width == 0 || shape.posts != Posts::Unusual && shape.length % shape.pitch != 1 {
            let end = (0, shape.indent + shape.length);
            let error = misaligned(rows, shape, end, "this row ends inside a cell");
            return Err(true_cause(rows, shape, 0, error));
        }
        let grid = rows.open_grid(width, height);
        let dots = Dots::new(&grid, dots_are_open);
        let found = Found::new(grid);
        let is_strict = dialect == Dialect::Strict;
        Ok(Self { rows, is_strict, shape, legend, dots_are_open, dots, found })
    }

    fn read(&mut self) -> Result<(), Diagnostic> {
        let (rows, shape) = (self.rows, self.shape);
        let (mut above, mut characters) = (Vec::new(), Vec::new());
        for row in 0..rows.texts.len() {
            std::mem::swap(&mut above, &mut characters);
            self.load_row(row, &mut characters)
                .and_then(|()| self.read_row(row, &above, &characters))
                .map_err(|error| true_cause(rows, shape, row, error))?;
        }
        let last = rows.texts.len() - 1;
        if last == 0 || !last.is_multiple_of(shape.rise) {
            let error = rows
                .error(last, 0, "the drawing is not closed at the bottom")
                .with_help("a row of posts is missing below this one: add it");
            return Err(true_cause(rows, shape, last, error));
        }
        Ok(())
    }

    fn read_row(&mut self, row: usize, above: &[char], own: &[char]) -> Result<(), Diagnostic> {
        if !row.is_multiple_of(self.shape.rise) {
            return self.read_cells(row, own);
        }
        if self.shape.rise == 1 && row > 0 {
            self.read_arms(row, above, own)?;
        }
        self.dots.are_route(&self.found.grid);
        self.read_posts(row, own)
    }

    fn misaligned(&self, row: usize, column: usize, detail: &str) -> Diagnostic {
        misaligned(self.rows, self.shape, (row, self.shape.indent + column), detail)
    }

    fn unknown(&self, row: usize, column: usize, character: char) -> Diagnostic {
        let other = if self.is_strict { "a key of `terrain`" } else { "a route drawn with `*`" };
        self.rows.unknown_character(row, self.shape.indent + column, character).with_help(format!(
            "walls are `---` and `|`, and a cell holds a space, `S`, `G`, `1` to `9` or {other}"
        ))
    }

    /// Fills `characters` with the row, without its indent and padded to the full length.
    fn load_row(&self, row: usize, characters: &mut Vec<char>) -> Result<(), Diagnostic> {
        let Shape { indent, pitch, rise, posts, .. } = self.shape;
        // Text from a web page has no-break spaces. A tab has no one width, except in an indent.
        let is_space = |c: char| c == ' ' || !self.is_strict && c.is_whitespace();
        let mut text = self.rows.texts[row].chars();
        if let Some(column) = text.by_ref().take(indent).position(|c| !is_space(c)) {
            let detail = "this row starts left of the first";
            return Err(misaligned(self.rows, self.shape, (row, column), detail));
        }
        let full = pitch * self.found.grid.width() as usize + 1;
        characters.clear();
        characters
            .extend(text.take(full + 1).map(|c| if c > '~' && is_space(c) { ' ' } else { c }));
        if let Some(column) = characters.iter().position(|&c| c != ' ' && c.is_whitespace()) {
            return Err(self.unknown(row, column, characters[column]));
        }
        if characters.len() > full {
            return Err(self.misaligned(row, full, "this row is longer than the first"));
        }
        if characters.len() < full && row.is_multiple_of(rise) && posts == Posts::Marked {
            let detail = "this row is shorter than the first";
            return Err(self.misaligned(row, characters.len(), detail));
        }
        characters.resize(full, ' ');
        Ok(())
    }

    fn side(&self, direction: Direction, row: usize, column: usize) -> Side {
        let cell = Cell::new((column / self.shape.pitch) as i32, (row / self.shape.rise) as i32);
        Side { cell, direction, row, column: self.shape.indent + column }
    }

    fn read_posts(&mut self, row: usize, characters: &[char]) -> Result<(), Diagnostic> {
        for (x, piece) in characters.chunks(self.shape.pitch).enumerate() {
            let (column, post, wall) = (self.shape.pitch * x, piece[0], &piece[1..]);
            let may_be_left_out = !self.is_strict && (x > 0 || row == 0);
            if self.shape.posts == Posts::Marked
                && !is_post(post)
                && !(may_be_left_out && post == ' ')
            {
                return Err(self.misaligned(row, column, "a post, `+` or `o`, belongs here"));
            }
            if self.is_strict && wall.iter().any(|&character| character != ' ') {
                self.check_strict_wall(row, column + 1, wall)?;
            }
            if !wall.is_empty() {
                self.read_wall(self.side(Direction::North, row, column + 1), wall)?;
            }
        }
        Ok(())
    }

    fn check_strict_wall(&self, row: usize, first: usize, wall: &[char]) -> Result<(), Diagnostic> {
        let Some((column, &character)) = (first..).zip(wall).find(|&(_, &c)| c != '-') else {
            return Ok(());
        };
        Err(match character {
            'S' | 'G' => self.misaligned(row, column, "a mark is in a wall"),
            ' ' | '+' | 'o' => self.misaligned(row, column, "a wall is `---` or three spaces"),
            _ => self.unknown(row, column, character),
        })
    }

    fn read_cells(&mut self, row: usize, characters: &[char]) -> Result<(), Diagnostic> {
        for (column, &character) in characters.iter().enumerate() {
            let is_side = column.is_multiple_of(self.shape.pitch);
            if !is_side && character == ' ' {
                continue;
            }
            let side = self.side(Direction::West, row, column);
            let terrain = self.rows.is_terrain(character).then_some(character);
            if is_side && (!self.is_strict || matches!(character, ' ' | '|')) {
                self.read_wall(side, &[character])?;
            } else if is_side && matches!(character, 'S' | 'G') {
                return Err(self.misaligned(row, column, "a mark is in a wall"));
            } else if let Some(sign) = self.legend.mark(character).or(terrain).filter(|_| !is_side)
            {
                self.fill(side.cell, sign, (row, side.column))?;
            } else if self.legend.is_route(character) {
                self.dots.pass(&self.found.grid, side.cell);
            } else if matches!(character, '|' | '-' | '+') || !self.is_strict && is_box(character) {
                return Err(self.misaligned(row, column, "a wall stands inside a cell"));
            } else {
                return Err(self.unknown(row, column, character));
            }
        }
        Ok(())
    }

    /// Reads the upright walls between two rows of posts, which both must show them.
    fn read_arms(&mut self, row: usize, above: &[char], below: &[char]) -> Result<(), Diagnostic> {
        for column in (0..below.len()).step_by(self.shape.pitch) {
            let is_wall = reaches_down(above[column]);
            if is_wall != reaches_up(below[column]) {
                return Err(self.misaligned(row, column, "this post does not join the one above"));
            }
            self.found.place(self.side(Direction::West, row - 1, column), is_wall);
        }
        Ok(())
    }

    fn fill(&mut self, cell: Cell, sign: char, at: (usize, usize)) -> Result<(), Diagnostic> {
        self.dots.pass(&self.found.grid, cell);
        self.found.marks.fill(&mut self.found.grid, cell, sign, self.rows, at)
    }

    fn read_wall(&mut self, side: Side, place: &[char]) -> Result<(), Diagnostic> {
        let rim_cell = side.rim_cell(&self.found.grid);
        match shown(place, rim_cell.is_some(), self.shape, self.legend) {
            Shown::Blank => self.found.place(side, false),
            Shown::Wall => self.found.place(side, true),
            Shown::Partial { is_wall } => {
                self.found.partial.add(side);
                self.found.place(side, is_wall);
            }
            Shown::Dotted if self.dots_are_open => {
                self.dots.cross(side);
                self.found.place(side, false);
            }
            Shown::Dotted => {
                self.found.unseen.add(side);
                self.found.place(side, true);
            }
            Shown::Crossed => {
                self.found.has_signs_in_gaps = true;
                self.found.place(side, false);
            }
            Shown::Mark(mark) => {
                self.found.marked_gaps += 1;
                self.found.has_signs_in_gaps = true;
                self.fill(rim_cell.unwrap_or(side.cell), mark, (side.row, side.column))?;
            }
            Shown::Misaligned(index, detail) => {
                let at = (side.row, side.column + index);
                return Err(misaligned(self.rows, self.shape, at, detail));
            }
        }
        Ok(())
    }
}
