//! What must hold of whatever a reader returns.

use std::{fmt::Write, sync::LazyLock};

use crate::{
    grid::{Cell, Grid},
    level::{
        Diagnostic, Document, Format, Level, Scenario, Scenarios, builtin, edit::Edit, printable,
        rules, source::Source,
    },
};

/// A short file can hold a level of millions of cells. Writing those out would starve the fuzzer.
const MOST_CELLS_WRITTEN: usize = 4096;

static OTHERS: LazyLock<Vec<Level>> = LazyLock::new(|| {
    let levels = builtin::all().map(builtin::Builtin::level);
    levels.filter(|level| level.grid.cell_count() < 200).collect()
});

pub(super) fn is_shown_as_text(diagnostic: &Diagnostic) {
    let shown = diagnostic.to_string();
    assert!(shown.contains(&diagnostic.location()), "no place in:\n{shown}");
    assert!(shown.split('\n').all(|line| printable(line) == line), "not text: {shown:?}");
}

/// `pick` chooses among the checks that are too slow to make all.
pub(super) fn document_holds(document: &Document, name: &str, pick: usize) {
    let level = &document.level;
    assert!(level.places().chain(level.goals.cells()).all(|cell| level.grid.is_open(cell)));
    assert!(rules::check(level).is_ok());
    for warning in document.warnings.iter().chain(&document.lint()) {
        assert!(warning.is_warning);
        is_shown_as_text(warning);
    }
    if level.grid.cell_count() > MOST_CELLS_WRITTEN {
        return;
    }
    let own = document.format();
    let written = own.write(level).expect("a format holds what was read from it");
    // A drawing can put a goal on the start that it leaves unmarked. A save warns of losing that.
    let is_lossy = level.goals.contains(level.start);
    let expected = if is_lossy { own.held(level).expect("it was written") } else { level.clone() };
    assert_eq!(nameless(read(name, written)), nameless(expected), "as {own:?}");

    let format = Format::ALL[pick % Format::ALL.len()];
    if let (Ok(written), Ok(held)) = (format.write(level), format.held(level))
        && format != Format::Svg
    {
        assert_eq!(nameless(read(name, written)), nameless(held), "as {format:?}");
    }
    for changed in [edited(level, pick), OTHERS[pick % OTHERS.len()].clone()] {
        // A save may be refused, but never wrong.
        if let Ok(saved) = document.rewritten(&changed) {
            let held = own.held(&changed).expect("it was saved");
            assert_eq!(nameless(read(name, saved)), nameless(held), "saved in place");
        }
    }
}

fn edited(level: &Level, pick: usize) -> Level {
    let (width, height) = (level.grid.width(), level.grid.height());
    let cell = Cell::new(pick as i32 % width, pick as i32 / width % height);
    let side = level.grid.tiling().sides(cell)[0];
    let edits = [
        Edit::Wall(cell, side, !level.grid.has_wall(cell, side)),
        Edit::Block(cell, level.grid.is_open(cell)),
        Edit::Depth(level.depth % 64 + 1),
        Edit::Description("\"é迷\\\n".to_owned()),
        Edit::Resize(width % 64 + 1, (height - 1).max(1)),
    ];
    let mut level = level.clone();
    for edit in &edits[..edits.len() - pick % 2] {
        edit.apply(&mut level);
    }
    level
}

fn read(name: &str, bytes: Vec<u8>) -> Level {
    let text = String::from_utf8_lossy(&bytes).into_owned();
    Document::from_bytes(name, bytes).unwrap_or_else(|error| panic!("{error}\nin\n{text}")).level
}

/// A level without a name is given its file's.
fn nameless(level: Level) -> Level {
    Level { name: if level.name == "maze" { String::new() } else { level.name }, ..level }
}

pub(super) fn scenarios_hold(source: &Source) {
    let grid = Grid::new(8, 8);
    let Scenarios { list, warning } = match Scenarios::read(source, &grid) {
        Ok(scenarios) => scenarios,
        Err(error) => return is_shown_as_text(&error),
    };
    warning.iter().for_each(is_shown_as_text);
    let lines: Vec<&str> = source.text.split('\n').collect();
    let mut written = String::from("version 1\n");
    for Scenario { line, from, to, length } in &list {
        assert!(lines[line - 1].split_whitespace().count() >= 9, "line {line} is no scenario");
        let _ = writeln!(written, "0 a.map 8 8 {} {} {} {} {length}", from.x, from.y, to.x, to.y);
    }
    let again = Scenarios::read(&Source::of_text("again", written), &grid).expect("it is sound");
    let route = |scenario: &Scenario| (scenario.from, scenario.to, scenario.length);
    assert!(list.iter().map(route).eq(again.list.iter().map(route)));
}
