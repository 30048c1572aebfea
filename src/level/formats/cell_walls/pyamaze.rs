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
/// A line with more words is a sentence that names the columns.
const MOST_COLUMNS: usize = 8;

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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Cell,
    Side(Direction),
    /// One that a spreadsheet or a script has added.
    Other,
}

/// The header's index among the lines, and its columns.
fn header(source: &Source) -> Option<(usize, Vec<Column>)> {
    let column = |word: &str| match word.to_lowercase().as_str() {
        "cell" => Column::Cell,
        "n" => Column::Side(Direction::North),
        "e" => Column::Side(Direction::East),
        "s" => Column::Side(Direction::South),
        "w" => Column::Side(Direction::West),
        _ => Column::Other,
    };
    content_lines(source).take(MOST_TITLES + 1).enumerate().find_map(|(index, (_, line))| {
        // The index that pandas adds has no name.
        let nameless = line.starts_with([',', ';']).then_some(Column::Other);
        let named = words(&line[..line.floor_char_boundary(200)]).map(column);
        let columns: Vec<Column> = nameless.into_iter().chain(named).collect();
        let is_once = |wanted| columns.iter().filter(|&&column| column == wanted).count() == 1;
        let is_whole =
            is_once(Column::Cell) && Direction::SQUARE.map(Column::Side).into_iter().all(is_once);
        (is_whole && columns.len() <= MOST_COLUMNS).then_some((index, columns))
    })
}

fn entry(
    source: &Source,
    (offset, line): (usize, &str),
    columns: &[Column],
) -> Result<Entry, Diagnostic> {
    let at = |word: &str| offset + word.as_ptr().addr() - line.as_ptr().addr();
    let error = |word: &str, message: &str| source.error_at(at(word), message).with_help(SHAPE);
    let coordinate = |word: &str| match word.parse::<usize>() {
        Ok(number @ 1..=limits::SIDE) => Ok(number as i32 - 1),
        Ok(0) => Err(error(word, "rows and columns are counted from 1")),
        _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
            let message = format!("this cell is past the limit of {} a side", limits::SIDE);
            Err(source.error_at(at(word), message))
        }
        _ => Err(error(word, &format!("`{}` is no row or column", shortened(word)))),
    };
    let mut words = words(line);
    let mut next =
        || words.next().ok_or_else(|| error(&line[line.len()..], "this line has too few values"));
    let mut entry = Entry { offset, cell: Cell::default(), walls: 0 };
    let needed =
        columns.iter().rposition(|&column| column != Column::Other).map_or(0, |last| last + 1);
    for column in &columns[..needed] {
        match (column, next()?) {
            (Column::Cell, row) => {
                entry.cell.y = coordinate(row)?;
                entry.cell.x = coordinate(next()?)?;
            }
            (Column::Side(side), "0" | "0.0") => entry.walls |= side.bit(),
            (Column::Side(_), "1" | "1.0") | (Column::Other, _) => {}
            (_, word) => return Err(error(word, &format!("`{}` is not 0 or 1", shortened(word)))),
        }
    }
    match words.next().filter(|_| needed == columns.len()) {
        Some(word) => Err(error(word, "this line has more than a cell and its four sides")),
        None => Ok(entry),
    }
}

/// The cell as the file spells it.
fn spelt(cell: Cell) -> String {
    format!("`({}, {})`", cell.y + 1, cell.x + 1)
}

fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    let (titles, fields) = header(source)
        .ok_or_else(|| source.error_at(0, "the header is missing").with_help(SHAPE))?;
    let entries = || {
        let lines = content_lines(source).skip(titles + 1);
        lines
            .filter(|(_, line)| words(line).next().is_some())
            .map(|line| entry(source, line, &fields))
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
    let mut inferred = vec!["the start is bottom right and the goal top left".to_owned()];
    if fields.contains(&Column::Other) {
        inferred.push("columns other than `cell,E,W,N,S` are passed over".to_owned());
    }
    Ok(Parsed { warnings: Vec::from_iter(warning), inferred, ..Parsed::new(level, PYAMAZE) })
}
