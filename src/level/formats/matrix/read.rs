//! Makes a level of a matrix.

use super::{
    extent::Extent,
    headers,
    names::{COSTS_NAMES, WALLS_NAMES, read_as},
    rows::{self, Row},
    tokens::Entry,
};
use crate::{
    grid::{Cell, Grid},
    level::{
        drawing::{self, Ends},
        formats::interface::{Format, Parsed},
        model::{Drawing, Goals, Level, terrain},
        text::{Diagnostic, ReadOptions, Source},
    },
    search::Flood,
};

/// A rectangle of entries that is not empty.
struct Matrix<'text> {
    source: &'text Source,
    rows: Vec<Row>,
    inferred: Vec<String>,
}

/// `walls` is the format for a matrix of 0 and 1, and `costs` for any other.
pub(super) fn read(
    source: &Source,
    options: &ReadOptions,
    walls: Format,
    costs: Format,
) -> Result<Parsed, Diagnostic> {
    let extent = Extent::of(source).ok_or_else(|| {
        source.error_at(0, "there is no matrix in this file").with_help("expected rows of numbers")
    })?;
    let (mut rows, caption) = rows::parse(source, &extent)?;
    let mut inferred = headers::trim(source, &mut rows, options)?;
    headers::check_heading(source, &extent, rows[0].entries.len())?;
    inferred.extend(extent.key.map(|key| format!("only `{key}` is read")));
    inferred.extend(extent.heading.map(|_| "the text above is passed over".to_owned()));
    inferred.extend(caption.map(|_| "the text after the last bracket is passed over".to_owned()));
    let mut matrix = Matrix { source, rows, inferred };
    let is_binary = matrix.others().next().is_none();
    if options.read_as.is_none() {
        let (width, height) = matrix.size();
        let looks_like_maze = is_binary && width.min(height) >= 5;
        if let Some(offset) = caption
            && !looks_like_maze
            && !extent.is_named_like_a_maze(source, is_binary)
        {
            return Err(source
                .error_at(offset, "this is a program with a table in it, and not a level")
                .with_help("if each number is a cell, give `--read-as matrix`"));
        }
        matrix.check_is_maze(&extent, is_binary, options)?;
    }
    let has_costs = costs.is_asked_for(options)
        || !(is_binary || walls.is_asked_for(options) && matrix.mark_ends());
    let grid = if has_costs { matrix.costs(options)? } else { matrix.walls(options) };
    let (start, goals) = matrix.marks()?;
    let (mut level, ends) =
        drawing::with_ends(Drawing::Blocks, grid, start, goals).ok_or_else(|| {
            let error = matrix.error(Cell::default(), "the matrix has no open cell to start in");
            if has_costs { error } else { error.with_help("`--invert` swaps solid and open") }
        })?;
    if has_costs && ends == Ends::PICKED {
        move_ends_off_terrain(&mut level);
    }
    let format = if has_costs { costs } else { walls };
    Ok(Parsed { inferred: matrix.inferred, ends, ..Parsed::new(level, format) })
}

/// RON has no terrain under a mark, so picked ends move to cells of cost 1 where those are near.
fn move_ends_off_terrain(level: &mut Level) {
    let (grid, start) = (&level.grid, level.start);
    let Some(goal) = level.goals.cells().next() else { return };
    let nearest_plain = |end: Cell, other: Cell| {
        let flood = Flood::new(grid, end);
        let reach = flood.moves_to(other).unwrap_or_default() / 3;
        let plain = grid.cells().filter(|&cell| grid.terrain(cell).is_none());
        let near = plain.filter_map(|cell| Some((flood.moves_to(cell)?, cell)));
        near.filter(|&(moves, _)| moves <= reach)
            .min_by_key(|&(moves, _)| moves)
            .map_or(end, |(_, cell)| cell)
    };
    (level.start, level.goals) =
        (nearest_plain(start, goal), Goals::from_iter([nearest_plain(goal, start)]));
}

impl Matrix<'_> {
    fn size(&self) -> (usize, usize) {
        (self.rows[0].entries.len(), self.rows.len())
    }

    fn cells(&self) -> impl Iterator<Item = (Cell, Entry)> {
        self.rows.iter().zip(0..).flat_map(|(row, y)| {
            row.values().zip(0..).map(move |(entry, x)| (Cell::new(x, y), entry))
        })
    }

    fn numbers(&self) -> impl Iterator<Item = (Cell, f64)> {
        self.cells().filter_map(|(cell, entry)| match entry {
            Entry::Number(number) => Some((cell, number)),
            _ => None,
        })
    }

    /// The numbers other than 0 and 1.
    fn others(&self) -> impl Iterator<Item = (Cell, f64)> {
        self.numbers().filter(|(_, number)| ![0.0, 1.0].contains(number))
    }

    fn error(&self, cell: Cell, message: impl AsRef<str>) -> Diagnostic {
        self.source.error_at(self.rows[cell.y as usize].offset(cell.x as usize), message)
    }

    /// Refuses numbers that are more likely something else, or that can be read in two ways.
    fn check_is_maze(
        &self,
        extent: &Extent,
        is_binary: bool,
        options: &ReadOptions,
    ) -> Result<(), Diagnostic> {
        let (width, height) = self.size();
        let named = headers::named_columns(extent, width, is_binary);
        if named.is_some() || !is_binary && (width < 3 || height < 2) || width * height < 3 {
            let what =
                if named.is_some() { "a table with named columns" } else { "a list of numbers" };
            let name = if is_binary { WALLS_NAMES[0] } else { COSTS_NAMES[0] };
            return Err((self.source)
                .error_at(named.unwrap_or(extent.start), format!("this is {what}, not a level"))
                .with_help(format!("if each number is a cell, give `--read-as {name}`")));
        }
        // Courses wall a maze in with 1, and mark its ends with such numbers as 2 and 3.
        let is_outer =
            |Cell { x, y }| x == 0 || y == 0 || x as usize == width - 1 || y as usize == height - 1;
        let zeros = || self.numbers().filter(|&(_, number)| number == 0.0).map(|(cell, _)| cell);
        if let Some(&[(cell, _), ..]) = self.ends().as_deref()
            && width.min(height) >= 5
            && zeros().filter(|&cell| is_outer(cell)).count() <= 1
            && 3 * zeros().count() >= (width - 2) * (height - 2)
        {
            return Err(self
                .error(cell, "this number could be a cost, or mark an end in a maze of 0 and 1")
                .with_help("give `--read-as costs` if 0 is solid, or `--read-as matrix` if 1 is")
                .with_choice("1 is solid, and others are ends", read_as(WALLS_NAMES, options))
                .with_choice("Numbers are costs, and 0 is solid", read_as(COSTS_NAMES, options)));
        }
        Ok(())
    }

    /// The numbers other than 0 and 1, the lower first, if they are few enough to mark the ends.
    fn ends(&self) -> Option<Vec<(Cell, f64)>> {
        let mut ends: Vec<(Cell, f64)> = self.others().take(3).collect();
        ends.sort_by(|a, b| a.1.total_cmp(&b.1));
        (ends.len() == 1 || ends.len() == 2 && ends[0].1 < ends[1].1).then_some(ends)
    }

    /// Turns the numbers that [`Self::ends`] finds into marks. Says whether there were such.
    fn mark_ends(&mut self) -> bool {
        let Some(ends) = self.ends() else { return false };
        let roles = [(Entry::Start, "start"), (Entry::Goal, "goal")];
        for (&(cell, number), (entry, role)) in ends.iter().zip(&roles[2 - ends.len()..]) {
            self.rows[cell.y as usize].entries[cell.x as usize].1 = *entry;
            self.inferred.push(format!("{number} is the {role}"));
        }
        true
    }

    fn open_grid(&self) -> Grid {
        let (width, height) = self.size();
        Grid::new(width as i32, height as i32)
    }

    fn walls(&mut self, options: &ReadOptions) -> Grid {
        let mut grid = self.open_grid();
        for (cell, number) in self.numbers() {
            grid.set_solid(cell, (number == 0.0) == options.invert);
        }
        let clause =
            if options.invert { "0 is solid" } else { "1 is solid, which `--invert` swaps" };
        self.inferred.push(clause.to_owned());
        grid
    }

    /// Each cost but 1 becomes a terrain.
    fn costs(&mut self, options: &ReadOptions) -> Result<Grid, Diagnostic> {
        if options.invert {
            let cell = self.others().next().map(|(cell, _)| cell).unwrap_or_default();
            let error = self.error(cell, "`--invert` swaps 0 and 1, and this is a matrix of costs");
            return Err(error.with_help("leave it out: 0 is solid, and any other number a cost"));
        }
        let mut grid = self.open_grid();
        for (cell, cost) in self.numbers().filter(|(_, cost)| cost.total_cmp(&1.0).is_ne()) {
            if cost == 0.0 {
                grid.set_solid(cell, true);
                continue;
            } else if let Some(objection) = terrain::cost_error(cost) {
                return Err(self.error(cell, objection).with_help("write 0 for a solid cell"));
            }
            let symbol = terrain::symbol_for(&mut grid, cost).ok_or_else(|| {
                let limit = grid.terrains().len() + 1;
                self.error(
                    cell,
                    format!("there are more different costs than the limit of {limit}"),
                )
                .with_help("round them, since each is a kind of terrain")
            })?;
            grid.set_terrain(cell, Some(symbol));
        }
        self.inferred.push("a number is the cost of entering its cell, and 0 is solid".to_owned());
        Ok(grid)
    }

    fn marks(&self) -> Result<(Option<Cell>, Goals), Diagnostic> {
        let marked =
            |mark| self.cells().filter(move |&(_, entry)| entry == mark).map(|(cell, _)| cell);
        let mut starts = marked(Entry::Start);
        match (starts.next(), starts.next()) {
            (Some(first), Some(second)) => Err(self
                .error(second, format!("a second start: there is already one at {first}"))
                .with_help("a level has exactly one")),
            (start, _) => Ok((start, marked(Entry::Goal).collect())),
        }
    }
}
