//! The mms simulator's `num` format: `X Y N E S W` for each cell, from the bottom left.

use std::{fmt::Write, ops::Range};

use super::{
    Diagnostic, Drawing, Format, Level, bare, diagnostic::shortened, document::Parsed, drawing,
    limits, patch::Patch, source::Source,
};
use crate::grid::{Cell, Direction, Grid};

const SHAPE: &str = "a line is `X Y N E S W`, with 1 for a wall and 0 for none";

/// One line of the file.
struct Entry {
    /// As the file counts, with `y` going up.
    place: Cell,
    /// In the order of [`Direction::SQUARE`].
    walls: [bool; 4],
    spans: [Range<usize>; 6],
}

/// Turns the file's coordinates into the level's, and back.
fn flipped(grid: &Grid, cell: Cell) -> Cell {
    Cell::new(cell.x, grid.height() - 1 - cell.y)
}

/// The spans of a line's words, up to a comment.
fn words(line: &str) -> impl Iterator<Item = Range<usize>> {
    let is_gap = |character: char| character.is_whitespace() || matches!(character, ',' | ';');
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].find(|character| !is_gap(character))?;
        if line[start..].starts_with(['#', '/']) || line[end..start].contains(" ;") {
            return None;
        }
        end = line[start..].find(is_gap).map_or(line.len(), |length| start + length);
        Some(start..end)
    })
}

fn is_numbers(line: &str) -> bool {
    let is_number = |word: &Range<usize>| line[word.clone()].bytes().all(|b| b.is_ascii_digit());
    words(line).take(4).filter(is_number).count() == 4
}

/// A row of blocks can be all digits too, but never holds a zero.
pub(super) fn recognises(lines: &[&str]) -> bool {
    let is_entry =
        |line: &&str| is_numbers(line) && words(line).take(6).any(|word| &line[word] == "0");
    // The first of several lines could be a title, such as a date and a time.
    lines.iter().skip(usize::from(lines.len() > 1)).any(is_entry)
}

fn entries(source: &Source) -> impl Iterator<Item = Result<Entry, Diagnostic>> {
    let is_title = |line: &str| {
        !line.trim_start().starts_with(|c: char| c.is_ascii_digit())
            || bare::is_prose(line) && !is_numbers(line)
    };
    bare::content(source)
        .skip_while(move |(_, line)| is_title(line))
        .filter(|(_, line)| words(line).next().is_some())
        .map(|(offset, line)| entry(source, offset, line))
}

fn entry(source: &Source, offset: usize, line: &str) -> Result<Entry, Diagnostic> {
    let error = |at: usize, message: &str| source.error_at(offset + at, message).with_help(SHAPE);
    let mut words = words(line);
    let (mut numbers, mut spans) = ([0; 6], [const { 0..0 }; 6]);
    for index in 0..6 {
        let word =
            words.next().ok_or_else(|| error(line.len(), "this line has too few numbers"))?;
        let text = &line[word.clone()];
        numbers[index] = match (index, text.parse::<usize>()) {
            (0 | 1, Ok(number @ ..limits::SIDE)) | (_, Ok(number @ (0 | 1))) => number as i32,
            (0 | 1, _) if text.bytes().all(|byte| byte.is_ascii_digit()) => {
                let message = format!("this cell is past the limit of {} a side", limits::SIDE);
                return Err(source.error_at(offset + word.start, message));
            }
            (0 | 1, _) => {
                return Err(error(word.start, &format!("`{}` is no coordinate", shortened(text))));
            }
            _ => return Err(error(word.start, &format!("`{}` is not 0 or 1", shortened(text)))),
        };
        spans[index] = offset + word.start..offset + word.end;
    }
    if let Some(word) = words.next() {
        return Err(error(word.start, "this line has more than six numbers"));
    }
    let [x, y, walls @ ..] = numbers;
    Ok(Entry { place: Cell::new(x, y), walls: walls.map(|wall| wall == 1), spans })
}

/// A quick first pass, because the cell that breaks the limit comes last, after millions of lines.
fn check_size(source: &Source) -> Result<(), Diagnostic> {
    let is_large =
        |word: &str| word.len() > 3 && word.parse().is_ok_and(|n: usize| n >= limits::SIDE);
    let mut suspects = source
        .filled_lines()
        .filter(|(_, line)| line.split_ascii_whitespace().take(2).any(is_large));
    let first = suspects.find(|(_, line)| is_numbers(line) && !bare::is_comment(line));
    first.map_or(Ok(()), |(offset, line)| entry(source, offset, line).map(drop))
}

pub(super) fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    check_size(source)?;
    // Each cell's walls as its own line gives them, by column. The size shows only at the end.
    let mut columns: Vec<Vec<Option<[bool; 4]>>> = Vec::new();
    for entry in entries(source) {
        let Entry { place, walls, spans } = entry?;
        let (x, y) = (place.x as usize, place.y as usize);
        columns.resize(columns.len().max(x + 1), Vec::new());
        let column = &mut columns[x];
        column.resize(column.len().max(y + 1), None);
        if column[y].replace(walls).is_some() {
            let message = format!("the cell `{x} {y}` is given twice");
            return Err(source.error_at(spans[0].start, message).with_help("remove one of them"));
        }
    }
    let height = columns.iter().map(Vec::len).max();
    let height = height.ok_or_else(|| source.error_at(0, "no cell is listed").with_help(SHAPE))?;
    let mut grid = Grid::new(columns.len() as i32, height as i32);
    let listed = |Cell { x, y }| columns[x as usize].get(y as usize).copied().flatten();
    for place in grid.cells() {
        let walls = listed(place).ok_or_else(|| {
            let message = format!("the cell `{} {}` has no line", place.x, place.y);
            let help = format!("a maze of {} by {height} lists every cell", columns.len());
            source.error_at(source.text.trim_end().len(), message).with_help(help)
        })?;
        for side in Direction::SQUARE.into_iter().filter(|&side| walls[side as usize]) {
            grid.set_wall(flipped(&grid, place), side, true);
        }
    }
    let is_sound = grid.cells().all(|place| listed(place) == Some(walls_at(&grid, place)));
    let warnings = if is_sound { Vec::new() } else { Vec::from_iter(first_doubt(source, &grid)) };
    let (start, goals) = (drawing::corner_start(&grid), drawing::central_goals(&grid));
    let level = Level { goals, ..Level::new(Drawing::Walls, grid, start) };
    Ok(Parsed { level, format: Format::MmsNum, warnings, rows: Vec::new() })
}

fn walls_at(grid: &Grid, place: Cell) -> [bool; 4] {
    Direction::SQUARE.map(|side| grid.has_wall(flipped(grid, place), side))
}

/// The first 0 that counts as a wall all the same.
fn first_doubt(source: &Source, grid: &Grid) -> Option<Diagnostic> {
    entries(source).flatten().find_map(|entry| {
        let walls = walls_at(grid, entry.place);
        let side = (0..4).find(|&side| walls[side] != entry.walls[side])?;
        let is_inner = grid.contains(flipped(grid, entry.place).neighbour(Direction::SQUARE[side]));
        let message = if is_inner {
            "the cell on the other side has a wall here"
        } else {
            "there is a gap in the outer wall"
        };
        let warning = source.error_at(entry.spans[side + 2].start, message).into_warning();
        Some(warning.with_help("it counts as a wall"))
    })
}

/// Column by column, as mms lists them.
fn places(grid: &Grid) -> impl Iterator<Item = Cell> {
    (0..grid.width()).flat_map(|x| (0..grid.height()).map(move |y| Cell::new(x, y)))
}

fn line(grid: &Grid, place: Cell) -> String {
    let [north, east, south, west] = walls_at(grid, place).map(u8::from);
    format!("{} {} {north} {east} {south} {west}", place.x, place.y)
}

pub(super) fn write(level: &Level) -> String {
    places(&level.grid).fold(String::new(), |mut text, place| {
        let _ = writeln!(text, "{}", line(&level.grid, place));
        text
    })
}

/// The text of `source`, which holds `old`, changed to hold `grid`.
pub(super) fn rewrite(source: &Source, old: &Grid, grid: &Grid) -> String {
    let mut patch = Patch::new(&source.text);
    let keeps_size = (old.width(), old.height()) == (grid.width(), grid.height());
    let mut end = 0;
    for Entry { place, walls, spans } in entries(source).flatten() {
        end = spans[5].end + patch.after(spans[5].end).len();
        if !grid.contains(place) {
            patch.remove(spans[0].start..spans[5].end);
            continue;
        }
        // A wall that only one of its cells lists is left so, until it changes.
        let before = if keeps_size { walls_at(old, place) } else { walls };
        for (side, is_wall) in walls_at(grid, place).into_iter().enumerate() {
            if is_wall != before[side] {
                patch.replace(spans[side + 2].clone(), if is_wall { "1" } else { "0" });
            }
        }
    }
    for place in places(grid).filter(|&place| !old.contains(place)) {
        patch.insert(end, format!("\n{}", line(grid, place)));
    }
    patch.finish()
}
