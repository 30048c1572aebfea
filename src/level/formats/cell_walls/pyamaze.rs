//! The CSV that the Python package pyamaze saves: `"(row, column)",E,W,N,S`, with 1 for open.

use super::listed::Listed;
use crate::{
    grid::{Cell, Direction},
    level::{
        formats::interface::{Definition, Format, Parsed, Precedence, Reader, StartAndGoals},
        model::{Drawing, Goals, Level, limits},
        text::{Diagnostic, Source, content_lines, shortened},
    },
};

pub(in crate::level::formats) const PYAMAZE: Format = Format(&Definition {
    name: "pyamaze CSV",
    read_as: &["pyamaze"],
    extension: "csv",
    owns_extension: true,
    start_and_goals: StartAndGoals::Picked,
    is_octile: false,
    reader: Some(Reader {
        name: "pyamaze",
        recognises_bytes: None,
        options: &[],
        recognises: |source| header(source).is_some(),
        precedence: Precedence::Header,
        read: |source, _| read(source),
        samples: &[b"  cell  ,E,W,N,S\n\"(1, 1)\",1,0,0,1\n\"(2, 1)\",0,0,1,0\n\
                     \"(1, 2)\",0,1,0,1\n\"(2, 2)\",0,0,1,0\n"],
    }),
    writer: None,
});

const SHAPE: &str = "below `cell,E,W,N,S`, a line is like `\"(2, 1)\",1,0,0,1`, with 1 for open";

/// How many lines can stand above the header.
const MOST_TITLES: usize = 7;

/// Marks a cell that has had its line, next to the bits of its walls.
const IS_LISTED: u8 = 0x80;

/// One line of the file.
struct Entry {
    offset: usize,
    cell: Cell,
    walls: u8,
}

/// The values in a line. Spreadsheets save it with other separators and quotes, so all are gaps.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c| matches!(c, ' ' | ',' | ';' | '\t' | '|' | '"' | '\'' | '(' | ')' | '\u{a0}');
    line.split(is_gap).filter(|word| !word.is_empty())
}

/// The header's index among the lines, and the sides in the order of its columns.
fn header(source: &Source) -> Option<(usize, [Direction; 4])> {
    content_lines(source).take(MOST_TITLES + 1).enumerate().find_map(|(index, (_, line))| {
        let mut words = words(line.get(..line.floor_char_boundary(200))?);
        words.next().filter(|word| word.eq_ignore_ascii_case("cell"))?;
        let side = |word: &str| {
            let at = ["N", "E", "S", "W"].iter().position(|name| word.eq_ignore_ascii_case(name));
            at.map(|at| Direction::SQUARE[at])
        };
        let sides: [Direction; 4] = words.map(side).collect::<Option<Vec<_>>>()?.try_into().ok()?;
        Direction::SQUARE.iter().all(|side| sides.contains(side)).then_some((index, sides))
    })
}

fn entry(
    source: &Source,
    (offset, line): (usize, &str),
    sides: [Direction; 4],
) -> Result<Entry, Diagnostic> {
    let at = |word: &str| offset + word.as_ptr().addr() - line.as_ptr().addr();
    let error = |word: &str, message: &str| source.error_at(at(word), message).with_help(SHAPE);
    let mut words = words(line);
    let mut next =
        || words.next().ok_or_else(|| error(&line[line.len()..], "this line has too few values"));
    let mut coordinate = || {
        let word = next()?;
        match word.parse::<usize>() {
            Ok(number @ 1..=limits::SIDE) => Ok(number as i32 - 1),
            Ok(0) => Err(error(word, "rows and columns are counted from 1")),
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                let message = format!("this cell is past the limit of {} a side", limits::SIDE);
                Err(source.error_at(at(word), message))
            }
            _ => Err(error(word, &format!("`{}` is no row or column", shortened(word)))),
        }
    };
    let (y, x) = (coordinate()?, coordinate()?);
    let mut walls = 0;
    for side in sides {
        match next()? {
            "0" | "0.0" => walls |= side.bit(),
            "1" | "1.0" => {}
            word => return Err(error(word, &format!("`{}` is not 0 or 1", shortened(word)))),
        }
    }
    match words.next() {
        Some(word) => Err(error(word, "this line has more than a cell and its four sides")),
        None => Ok(Entry { offset, cell: Cell::new(x, y), walls }),
    }
}

/// The cell as the file spells it.
fn spelt(cell: Cell) -> String {
    format!("`({}, {})`", cell.y + 1, cell.x + 1)
}

fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    let (titles, sides) = header(source)
        .ok_or_else(|| source.error_at(0, "the header is missing").with_help(SHAPE))?;
    let entries = || {
        let lines = content_lines(source).skip(titles + 1);
        lines
            .filter(|(_, line)| words(line).next().is_some())
            .map(|line| entry(source, line, sides))
    };
    // The maze's size is known only after the last line.
    let mut columns: Vec<Vec<u8>> = Vec::new();
    for entry in entries() {
        let Entry { offset, cell, walls } = entry?;
        let (x, y) = (cell.x as usize, cell.y as usize);
        columns.resize(columns.len().max(x + 1), Vec::new());
        let column = &mut columns[x];
        column.resize(column.len().max(y + 1), 0);
        if std::mem::replace(&mut column[y], walls | IS_LISTED) != 0 {
            let message = format!("the cell {} is given twice", spelt(cell));
            return Err(source.error_at(offset, message).with_help("remove one of them"));
        }
    }
    let at_end = |message: &str| source.error_at(source.text.trim_end().len(), message);
    let height = columns.iter().map(Vec::len).max();
    let (width, height) =
        (columns.len(), height.ok_or_else(|| at_end("no cell is listed").with_help(SHAPE))?);
    for (x, column) in columns.iter().enumerate() {
        if let Some(y) = (0..height).find(|&y| column.get(y).is_none_or(|&walls| walls == 0)) {
            let cell = spelt(Cell::new(x as i32, y as i32));
            return Err(at_end(&format!("the cell {cell} has no line")).with_help(format!(
                "a maze of {height} rows and {width} columns lists every cell"
            )));
        }
    }
    let listed = Listed::new(width, height, |cell| columns[cell.x as usize][cell.y as usize]);
    let warning = listed.warning(|cell, message| {
        let entry = entries().flatten().find(|entry| entry.cell == cell);
        source.error_at(entry.map_or(0, |entry| entry.offset), message)
    });
    let start = Cell::new(width as i32 - 1, height as i32 - 1);
    let goals = Goals::from_iter([Cell::new(0, 0)]);
    let level = Level { goals, ..Level::new(Drawing::Walls, listed.grid, start) };
    let inferred = vec!["the start is bottom right and the goal top left".to_owned()];
    Ok(Parsed { warnings: Vec::from_iter(warning), inferred, ..Parsed::new(level, PYAMAZE) })
}
