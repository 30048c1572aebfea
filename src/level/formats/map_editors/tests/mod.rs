//! Maps read back as the mazes that they were drawn from.

mod refusals;
mod writers;

use proptest::{option, prelude::*, sample::select};

use self::writers::{ENCODINGS, ldtk, tmj, tmx};
use super::names::Role;
use crate::{
    level::{
        documents::{Document, Overrides},
        formats::testing::{any_maze, drawn, dressed, read, read_with, refusal, rows},
        text::ReadOptions,
    },
    testing::seeded,
};

const WORLDS: &str = include_str!("../../../../../tests/samples/maps/worlds.ldtk");

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_tmx_reads_back(maze in any_maze(), encoding in select(&ENCODINGS[..]), origin in option::of(-8..8), shape in 0..3_usize, style in 0..24_usize) {
        prop_assert_eq!(drawn(&read(dressed(&tmx(&maze, encoding, origin, shape), style))), maze);
    }

    #[test]
    fn any_tmj_reads_back(maze in any_maze(), encoding in select(&ENCODINGS[1..]), origin in option::of(-8..8), shape in 0..3_usize, style in 0..24_usize) {
        prop_assert_eq!(drawn(&read(dressed(&tmj(&maze, encoding, origin, shape), style))), maze);
    }

    #[test]
    fn any_ldtk_file_reads_back(maze in any_maze(), nesting in 0..3_usize, style in 0..24_usize) {
        prop_assert_eq!(drawn(&read(dressed(&ldtk(&maze, nesting), style))), maze);
    }
}

/// A map of one row, with a layer for each name and its tiles.
fn strip(layers: &[(&str, &str)], objects: &str) -> String {
    let layer = |(name, tiles): &(&str, &str)| {
        format!("<layer name='{name}'><data encoding='csv'>{tiles}</data></layer>")
    };
    let layers = layers.iter().map(layer).collect::<Vec<_>>().concat();
    format!(
        "<map width='3' height='1' tilewidth='10' tileheight='10'>{layers}<objectgroup>{objects}</objectgroup></map>"
    )
}

#[test]
fn the_samples_are_the_same_maze() {
    let samples = [super::TILED, super::LDTK].map(|format| &format.reader().unwrap().samples[1..]);
    for sample in samples.concat() {
        let document = read(sample);
        assert_eq!(drawn(&document), rows("#S### #...# ###G#"));
        assert_eq!((document.warnings, document.ends), Default::default());
    }
}

#[test]
fn layers_that_differ_are_offered_as_choices_even_under_one_name() {
    let start = "<object name='start' x='15' y='5'/>";
    for names in [["Walls", "collision"], ["A &amp; B", "C"], ["Same", "Same"]] {
        let file = strip(&[(names[0], "1,0,0"), (names[1], "0,0,1")], start);
        let choices = refusal(&*file, "--layer").choices;
        let readings = choices.iter().map(|choice| drawn(&read_with(&*file, &choice.options)));
        assert_eq!(readings.collect::<Vec<_>>(), [rows("#S."), rows(".S#")]);
    }
    let file =
        strip(&[("Wallpaper", "1,1,1"), ("A &amp; B", "1,0,0"), ("Obstacles", "0,0,1")], start);
    assert_eq!(drawn(&read(&*file)), rows(".S#"));
    let options = |name: &str| ReadOptions {
        layer: Some(name.into()),
        invert: true,
        ..ReadOptions::default()
    };
    assert_eq!(drawn(&read_with(&*file, &options("a & b"))), rows(".S#"));
    let error = Document::read("maze", file.into(), &options("Roof")).unwrap_err();
    assert_eq!(error.help.unwrap(), "expected one of `Wallpaper`, `A & B`, `Obstacles`");
}

#[test]
fn level_picks_among_worlds_and_a_level_elsewhere_is_pointed_to() {
    let note = read(WORLDS).note(&Overrides::default()).unwrap().message;
    assert!(
        note.contains("`Upper/Hall` is the first of 3 levels") && note.contains("`Collisions`")
    );
    let level = |name: &str| {
        let options = ReadOptions { level: Some(name.into()), ..ReadOptions::default() };
        Document::read("maze", WORLDS.into(), &options)
    };
    assert_eq!(level("lower/hall").unwrap().level.grid.width(), 3);
    for (name, cause) in [
        ("Hall", "more than one level"),
        ("Attic", "open `worlds/Attic.ldtkl`"),
        ("Cellar", "no level named `Cellar`"),
    ] {
        assert!(level(name).unwrap_err().to_string().contains(cause), "{name}");
    }
}

#[test]
fn names_mark_an_end_only_if_they_say_nothing_else() {
    let is_goal = |name| Role::of(name).map(|role| role.is_goal);
    for name in ["start", "Player1", "PlayerStart", "player_spawn", "Starting point"] {
        assert_eq!(is_goal(name), Some(false), "{name}");
    }
    for name in ["GOAL", "exit 2", "ExitDoor", "player-exit", "LevelEnd"] {
        assert_eq!(is_goal(name), Some(true), "{name}");
    }
    for name in ["", "door", "EnemySpawn", "Goalkeeper", "restart", "exit sign"] {
        assert_eq!(is_goal(name), None, "{name}");
    }
}

#[test]
fn a_doubtful_end_earns_a_warning() {
    let start = "<object name='start' x='5' y='5'/>";
    for (object, drawing, warning) in [
        ("<object name='exit' x='25' y='5'/>", "S.G", "in a wall"),
        ("<object name='exit' x='-1' y='5'/>", "S.#", "outside the map"),
        ("<object name='start' x='15' y='5'/>", "S.#", "is not the first"),
        ("<object template='exit.tx' x='10' y='10'/>", "SG#", "in a template"),
    ] {
        let document = read(strip(&[("A", "0,0,1")], &format!("{start}{object}")));
        assert_eq!(drawn(&document), rows(drawing));
        assert!(document.warnings[0].message.contains(warning), "{object}");
    }
}

#[test]
fn a_turned_tile_is_in_the_cell_that_it_covers() {
    let object =
        "<object name='start' gid='1' x='20' y='0' width='10' height='10' rotation='180'/>";
    assert_eq!(drawn(&read(strip(&[("A", "0,0,1")], object))), rows(".S#"));
}
