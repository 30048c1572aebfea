//! Slips in a hand-written level, whose symptom is far from their cause.

use super::{
    errors::assert_error,
    samples::{HEXAGONS, document},
};
use crate::level::{Document, Format};

#[test]
fn a_comment_in_another_language_is_named() {
    for (text, sign) in [
        ("(\n  ‸# comment\n  map: [\"S\"],\n)", "#"),
        ("(\n  ‸#comment\n  map: [\"S\"],\n)", "#"),
        ("(\n  name: \"#\", ‸# a note\n  map: [\"S\"],\n)", "#"),
        ("(map: [\n  \"S.\", ‸# it's the top\n  \"..\",\n])", "#"),
        ("(map: [\n  \"S.\" ‸# the top\n])", "#"),
        ("‸# one\n# and two\n(map: [\"S\"])", "#"),
        ("(map: [\"S\"])\n‸# the end", "#"),
        ("(\n  ‸; comment\n  map: [\"S\"],\n)", ";"),
        ("(\n  ‸-- comment\n  map: [\"S\"],\n)", "--"),
    ] {
        assert_error(text, &format!("`{sign}` does not start a comment"), "`//`");
    }
    assert_error("(name: \"x\"‸; map: [\"S\"])", "comma is missing", "");
    assert_error("(map: [\n  ‸#####\n  #S.G#\n])", "not in quotes", "string");
}

#[test]
fn one_title_can_stand_above_an_attribute_and_more_text_is_named() {
    let level = "#![enable(implicit_some)]\n(map: [\"S.G\"])";
    assert_eq!(document(format!("My level\n{level}")).level, document(level).level);
    assert_error(&format!("‸My level\nby me\n{level}"), "text above", "`//`");
    assert_error("#![enable(implicit_some)]\n‸My level\n(map: [\"S\"])", "text above", "`//`");
}

#[test]
fn an_undeclared_terrain_is_told_how_to_be_declared() {
    let declaration = "terrain: {'~': (cost: 2.0)}";
    assert_error(r#"(map: ["S‸~G"])"#, "`~` is not declared", declaration);
    assert_error(r#"(map: ["+---+---+", "| S   ‸~ |", "+---+---+"])"#, "not declared", declaration);
    assert_error(r#"(terrain: {'W': (cost: 2)}, map: ["SW‸w"])"#, "not declared", "`W`?");
    assert_error(r#"(map: ["+‸===+", "| S |", "+---+"])"#, "unknown character", "`---`");
}

#[test]
fn a_word_for_a_direction_is_answered_with_those_of_the_tiling() {
    let help = |fields: &str| {
        let text = format!("({fields}, map: [\"S.\"])");
        Document::from_bytes("a.ron", text.into()).unwrap_err().help.unwrap()
    };
    assert_eq!(
        help("doors: [(cell: (0, 0), side: Up)]"),
        "did you mean `North`? Among squares the directions are `North`, `East`, `South`, `West`"
    );
    assert!(help("rotors: [(cell: (0, 0), open: [left])]").starts_with("did you mean `West`?"));
    assert!(!help("facing: Sideways").contains("NorthEast"));
    assert!(help("tiling: Hex, facing: Left").contains("`NorthWest`"));
}

#[test]
fn numbered_goals_with_no_rule_earn_a_warning() {
    let read = document(r#"(map: ["S.12"])"#);
    let [warning] = &read.warnings[..] else { panic!("one warning") };
    assert_eq!(warning.location(), "maze:1:11");
    assert!(warning.help.as_ref().unwrap().contains("goal_rule: InOrder"));
    for quiet in [r#"(goal_rule: Any, map: ["S.12"])"#, r#"(map: ["S.1"])"#, "S.12"] {
        assert_eq!(document(quiet).warnings, [], "{quiet}");
    }
    assert_eq!(document(Format::RON.write(&read.level).unwrap()).warnings, []);
}

#[test]
fn any_deleted_row_of_walls_is_named_in_ron_and_in_text() {
    let rows =
        ["+---+---+", "| S     |", "+   +---+", "|   |   |", "+   +   +", "|     G |", "+---+---+"];
    for deleted in 0..rows.len() {
        let mut left = rows.map(str::to_owned).to_vec();
        left.remove(deleted);
        left[deleted.min(5)].insert(0, '‸');
        let (message, help) = match deleted {
            6 => ("not closed at the bottom", "a row of posts is missing"),
            0 | 2 | 4 => ("a row of posts is missing above", "add it"),
            _ => ("a row of cells is missing above", "add it"),
        };
        assert_error(&format!("(map: [\n\"{}\"])", left.join("\",\n\"")), message, help);
        assert_error(&left.join("\n"), message, help);
    }
}

#[test]
fn a_deleted_row_is_named_in_other_drawings_too() {
    assert_error("+--+--+\n|  |  |\n‸|     |\n+--+--+", "a row of posts is missing", "");
    assert_error("┌───┬───┐\n‸│   ╵   │\n│       │\n└───────┘", "a row of cells is missing", "");
    assert_error("┌───┬───┐\n│   │   │\n│       │\n‸└───────┘", "a row is missing", "");
    assert_error("  +---+\n /S G/\n ‸\\   \\\n  +---+", "a row of posts is missing", "");
    let taller = HEXAGONS.replace("    \\___/", "‸\\___    \\\n    \\___/");
    assert_error(&taller, "a row is missing", "alternate");
}
