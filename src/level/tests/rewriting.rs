//! Saving a level into the file that it came from.

use proptest::prelude::*;

use super::{samples::*, spellings::spellings};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        Document, Drawing, Format, Level, Origin, builtin,
        testing::{any_level, any_level_with_ground, seeded},
    },
};

/// RON as people lay it out. Every comment holds the word `note`.
pub(super) const LAYOUTS: [&str; 7] = [
    "(terrain:{},portals:[/* note */],map:[\"S\"])",
    "(terrain: {'w': ( // note\ncost: 2) /* note */ , 'W': (cost: 3)}, portals: [ // note\n(from: (0, 0), /* note */ to: (1, 0))\n], map: [\"SwW\"])",
    r#"(map:["S #"/* note */,"  G"])"#,
    "A note's title\nLevel(sensors: (/* note */), map: [\"S\\x2e\" /* note */ , r#\"#g\"#,])",
    "( // note\n\t// note\n\tmap: [\n\t\t\"s #  \", // note\n\t\t\"\",\n\t\t\"#   G\" // note\n\t]\n)",
    "(sensors: (depth: /* note */ 2), /* note\n*/\n map: [\n\"o---o\",\n/* note */\n\"|S  |\"\n,\"o   o\"\n])",
    "(name: r\"x\" /* note */, facing: west, map: [\"  +---+\", \"  | S |\", \"  +---+\"])",
];

pub(super) fn annotated(text: &str) -> String {
    format!("// note\n{}", text.replace('\n', " // note\n// note\n"))
}

pub(super) fn saved(text: &str, change: impl FnOnce(&mut Level)) -> String {
    let document = document(text);
    let mut level = document.level.clone();
    change(&mut level);
    let bytes = document.rewritten(&level).unwrap_or_else(|error| panic!("{error}\n{text}"));
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_change_is_saved_in_the_spelling_of_the_file() {
    let open_east = |level: &mut Level| {
        level.grid.set_solid(Cell::new(1, 0), false);
        level.grid.set_terrain(Cell::new(1, 0), None);
        level.grid.set_wall(Cell::new(1, 0), Direction::South, false);
    };
    for (format, clean) in SAMPLES.into_iter().filter(|&(format, _)| format != Format::MOVING_AI) {
        let clean = format!("// café\n{clean}");
        let changed = saved(&clean, open_east);
        assert_ne!(changed, clean);
        for (before, after) in spellings(&clean).into_iter().zip(spellings(&changed)) {
            let file = document(before.clone());
            assert_eq!(file.rewritten(&file.level).unwrap(), before);
            assert_eq!(file.rewritten(&document(&*changed).level).unwrap(), after, "{format:?}");
            assert!(file.is_same_file(&document(before)) && !file.is_same_file(&document(after)));
        }
    }
}

#[test]
fn the_style_of_a_drawing_stays() {
    let wall = |level: &mut Level| level.grid.set_wall(Cell::new(0, 0), Direction::South, true);
    assert_eq!(saved(MMS_MAP, wall), MMS_MAP.replace("*   *===*", "*===*===*"));
    let open = |level: &mut Level| level.grid.set_solid(Cell::new(2, 0), false);
    assert_eq!(saved("s ###\r\n#  g\n#\r", open), "s  ##\r\n#  g\n#\r");
    assert_eq!(saved("S #\n G", open), "S .\n G");
    let block = |level: &mut Level| level.grid.set_solid(Cell::new(0, 2), true);
    assert_eq!(saved(MOVING_AI, block), MOVING_AI.replace(".@...", "@@..."));
}

#[test]
fn fields_are_replaced_in_place_or_added_and_new_rows_follow_the_layout() {
    let text = "(\n  name: \"a\", // mine\n  // the map\n  map: [\n    \"S.\", // top\n  ],\n)\n";
    let changed = saved(text, |level| {
        (level.name, level.depth, level.grid) = ("b".into(), 5, Grid::new(2, 2));
    });
    assert_eq!(
        changed,
        "(\n  name: \"b\", // mine\n  sensors: (depth: 5),\n  // the map\n  map: [\n    \"S.\", // top\n    \"..\",\n  ],\n)\n"
    );
}

#[test]
fn a_name_outside_the_encoding_of_the_file_is_escaped() {
    let file = document(*b"(name: \"\xe9\", map: [\"S\"])");
    let bytes = file.rewritten(&Level { name: "é迷".into(), ..file.level.clone() }).unwrap();
    assert_eq!(bytes, b"(name: \"\xe9\\u{8ff7}\", map: [\"S\"])");
}

#[test]
fn a_map_in_which_water_would_join_land_is_not_saved() {
    let map = document(MOVING_AI);
    let mut level = map.level.clone();
    level.grid.set_solid(Cell::new(3, 1), false);
    assert!(map.rewritten(&level).unwrap_err().to_string().contains("water"));
}

#[test]
fn levels_without_a_file_are_saved_too() {
    for origin in builtin::all().map(Origin::Builtin).chain([Origin::Endless(7)]) {
        let opened = Document::open(&origin, &crate::level::ReadOptions::default()).unwrap();
        let level = Level { depth: 40, ..opened.level.clone() };
        assert_eq!(document(opened.rewritten(&level).unwrap()).level, level);
    }
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_level_replaces_any_other_and_the_comments_stay(
        first in any_level_with_ground(),
        level in any_level_with_ground(),
        name in any_text(),
        description in any_text(),
    ) {
        let level = Level { name, description, ..level };
        let written = SAMPLES.map(|(format, _)| String::from_utf8(format.write(&first).unwrap()).unwrap());
        let files = written.iter().map(String::as_str).chain(SAMPLES.map(|(_, text)| text));
        for text in files.flat_map(|text| [annotated(text), text.into()]).chain(LAYOUTS.map(String::from)) {
            let after = saved(&text, |old| *old = level.clone());
            prop_assert_eq!(after.matches("note").count(), text.matches("note").count());
            let held = document(text).format().read_back(&level).unwrap();
            let read = if held.name.is_empty() { nameless(after) } else { document(after).level };
            prop_assert_eq!(read, held);
        }
    }

    #[test]
    fn one_changed_wall_or_block_is_one_changed_line(level in any_level(), pick: usize, spaces: bool) {
        for (format, _) in SAMPLES {
            let text = String::from_utf8(format.write(&level).unwrap()).unwrap();
            let is_spaced = spaces && format == Format::RON;
            let text = annotated(&if is_spaced { text.replace(".#", " #") } else { text });
            let old = document(&*text).level;
            let cell = old.grid.cells().nth(pick % old.grid.cell_count()).unwrap();
            let side = Direction::SQUARE[pick / 1000 % 4];
            let mut new = old.clone();
            if old.drawing == Drawing::Walls {
                new.grid.set_wall(cell, side, !old.grid.has_wall(cell, side));
            } else if cell != old.start && !old.goals.contains(cell) {
                new.grid.set_solid(cell, old.grid.is_open(cell));
            }
            let expected = usize::from(new != old) * if format == Format::MMS_NUM { 2 } else { 1 };
            let after = saved(&text, |level| *level = new);
            prop_assert_eq!(after.lines().count(), text.lines().count());
            prop_assert_eq!(after.lines().zip(text.lines()).filter(|(a, b)| a != b).count(), expected);
        }
    }
}
