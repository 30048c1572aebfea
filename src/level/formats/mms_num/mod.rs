//! The mms simulator's `num` format: `X Y N E S W` for each cell, from the bottom left.

mod lines;

use std::{fmt::Write, ops::Range};

use self::lines::{is_numbers, is_title, recognises, words};
use crate::level::formats::interface::{
    Definition, Format, Parsed, Precedence, Reader, Rewrite, StartAndGoals, WriteError, Writer,
    lossy,
};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        drawing,
        model::{Drawing, Level, limits},
        text::{Diagnostic, ReadOptions, Source, content_lines, is_comment, shortened},
    },
};

pub(super) const MMS_NUM: Format = Format(&Definition {
    name: "mms num",
    read_as: &["num", "mms-num"],
    extension: "num",
    owns_extension: true,
    start_and_goals: StartAndGoals::Micromouse,
    is_octile: false,
    reader: Some(Reader {
        name: "mms-num",
        recognises_bytes: None,
        options: &[],
        recognises,
        precedence: Precedence::ShapeOfLines,
        read,
        samples: &[b"1,0,1,1,1,0\n0,0,1,0,1,1\n"],
    }),
    writer: Some(Writer {
        flag: "num",
        flag_aliases: &["mms-num"],
        help: "The mms simulator's list, one line a cell",
        holds_any_tiling: false,
        holds_name: false,
        read_back,
        caution: Some(caution),
        write,
        rewrite: Some(|request| Ok(rewrite(request))),
    }),
});

const SHAPE: &str = "a line is `X Y N E S W`, with 1 for a wall and 0 for none";

/// One line of the file.
struct Entry {
    /// The cell in the file's coordinates, where `y` goes up.
    place: Cell,
    /// Whether each side has a wall, in the order of [`Direction::SQUARE`].
    walls: [bool; 4],
    spans: [Range<usize>; 6],
}

/// Turns the file's coordinates into the level's, and back.
fn flipped(grid: &Grid, cell: Cell) -> Cell {
    Cell::new(cell.x, grid.height() - 1 - cell.y)
}

fn entries(source: &Source) -> impl Iterator<Item = Result<Entry, Diagnostic>> {
    content_lines(source)
        .skip_while(|(_, line)| is_title(line))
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

/// Rejects an oversized maze in a quick first pass. The offending cell can come after millions of
/// lines, which are slow to parse.
fn check_size(source: &Source) -> Result<(), Diagnostic> {
    let is_large =
        |word: &str| word.len() > 3 && !word.parse().is_ok_and(|n: usize| n < limits::SIDE);
    let mut suspects = source
        .filled_lines()
        .filter(|(_, line)| line.split_ascii_whitespace().take(2).any(is_large));
    let first = suspects.find(|(_, line)| is_numbers(line) && !is_comment(line));
    first.map_or(Ok(()), |(offset, line)| entry(source, offset, line).map(drop))
}

fn read(source: &Source, _: &ReadOptions) -> Result<Parsed, Diagnostic> {
    check_size(source)?;
    // The walls that each line lists, by column. The maze's size is known only after the last line.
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
    let warnings =
        if is_sound { Vec::new() } else { Vec::from_iter(first_mismatch(source, &grid)) };
    Ok(Parsed { warnings, ..Parsed::new(level_on(grid), MMS_NUM) })
}

/// The format has no marks, so the start and the goals follow the micromouse rules.
fn level_on(grid: Grid) -> Level {
    let (start, goals) = (drawing::corner_start(&grid), drawing::central_goals(&grid));
    Level { goals, ..Level::new(Drawing::Walls, grid, start) }
}

fn read_back(level: &Level) -> Result<Level, WriteError> {
    Ok(level_on(lossy::drawing_only(lossy::in_walls(level)?).grid))
}

/// mms first tries a file as a drawing. An odd number of lines with a digit in every second column
/// passes for one, in which every wall is up.
fn caution(level: &Level) -> Option<String> {
    let (width, height, lines) = (level.grid.width(), level.grid.height(), level.grid.cell_count());
    (width.max(height) < 10 && lines % 2 == 1 && lines > 1).then(|| {
        format!(
            "mms will misread this file as a drawing, because a maze of {width}x{height} has an \
             odd number of short lines: write an mms map instead"
        )
    })
}

fn walls_at(grid: &Grid, place: Cell) -> [bool; 4] {
    Direction::SQUARE.map(|side| grid.has_wall(flipped(grid, place), side))
}

/// A warning for the first 0 that is read as a wall, because the neighbour or the boundary has one
/// there.
fn first_mismatch(source: &Source, grid: &Grid) -> Option<Diagnostic> {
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

/// Every cell in the file's coordinates, column by column, as mms lists them.
fn places(grid: &Grid) -> impl Iterator<Item = Cell> {
    (0..grid.width()).flat_map(|x| (0..grid.height()).map(move |y| Cell::new(x, y)))
}

fn line(grid: &Grid, place: Cell) -> String {
    let [north, east, south, west] = walls_at(grid, place).map(u8::from);
    format!("{} {} {north} {east} {south} {west}", place.x, place.y)
}

fn write(level: &Level) -> Vec<u8> {
    let mut text = String::new();
    for place in places(&level.grid) {
        let _ = writeln!(text, "{}", line(&level.grid, place));
    }
    text.into()
}

fn rewrite(request: &Rewrite) -> String {
    let (source, old, grid) = (request.source, &request.old.grid, &request.new.grid);
    let mut patch = request.patch();
    let keeps_size = (old.width(), old.height()) == (grid.width(), grid.height());
    let mut end = 0;
    for Entry { place, walls, spans } in entries(source).flatten() {
        end = spans[5].end + patch.after(spans[5].end).len();
        if !grid.contains(place) {
            patch.remove(spans[0].start..spans[5].end);
            continue;
        }
        // A wall that only one of its two cells lists stays that way until it is edited.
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
