//! What is inferred from other people's walls drawings, and what is refused.

use super::{
    errors::assert_error,
    samples::{MMS_MAP, WALLS, document, nameless},
};
use crate::{
    grid::{Cell, Direction},
    level::{Document, Format, Overrides, ReadOptions},
};

const TWO_GAPS: &str = "+---+   +---+\n|           |\n+   +---+   +\n    |       |\n+---+---+---+";

fn note(text: &str) -> Option<String> {
    document(text).note(&Overrides::default()).map(|note| note.message)
}

fn ends(read: &Document) -> Vec<(i32, i32)> {
    [read.level.start].into_iter().chain(read.level.goals.cells()).map(|at| (at.x, at.y)).collect()
}

#[test]
fn a_dialect_is_noted_and_cannot_be_overwritten() {
    let narrow = "+--+--+\n|A  B |\n+  +--+\n|     |\n+--+--+\nBy me";
    assert_eq!(nameless(narrow), nameless(WALLS));
    assert_eq!(
        note(narrow).unwrap(),
        "read as thin walls: a cell is 3 characters wide; `A` is the start; `B` is the goal; \
         a caption of 1 line is passed over"
    );
    assert!(!document(narrow).format().is_writable());
    assert_eq!(
        (note(WALLS), note(MMS_MAP), note(&format!("A title\n{WALLS}"))),
        (None, None, None)
    );
}

#[test]
fn rarer_spellings_read_as_the_plain_one() {
    for text in [
        "+-------+\n| S   G |\n|   +---+\n|       |\n+-------+",
        "+----+----+\n| S       |\n|      G  |\n+    +----+\n|         |\n|         |\n+----+----+",
        "+───+───+\n│ S   X │\n+   +───+\n│       │\n+───+───+",
        "+ S +---+\n|       E\n+   +---+\n|       |\n+---+---+",
        "+---+---+\n→ →   → →\n+   +---+\n|       |\n+---+---+",
        "    +---+\n|\n+   +---+\n|       |\n+---+---+",
        &format!("\t{}", WALLS.replace('\n', "\n\t")),
        &WALLS.replace(' ', "\u{a0}"),
        &format!("```\n{WALLS}```"),
    ] {
        assert_eq!(nameless(text), nameless(WALLS), "{text}");
        assert!(note(text).is_some() && document(text).warnings.is_empty(), "{text}");
    }
    assert_eq!(nameless(format!("{MMS_MAP}\nA caption")), nameless(MMS_MAP));
}

#[test]
fn two_gaps_are_the_ends_unless_the_maze_is_marked_or_for_a_mouse() {
    assert_eq!(ends(&document(TWO_GAPS)), [(1, 0), (0, 1)]);
    assert!(note(TWO_GAPS).unwrap().contains("the gaps in the border are the start, (1, 0)"));
    let options = ReadOptions { read_as: Some("micromouse"), ..ReadOptions::default() };
    for read in [
        Document::read("maze", TWO_GAPS.into(), &options).unwrap(),
        document(TWO_GAPS.replace('+', "o")),
        document(TWO_GAPS.replace("    |   ", "  S |   ")),
        document(TWO_GAPS.replace("\n+---+---+---+", "\n+---+   +---+")),
    ] {
        assert_eq!(ends(&read), [(0, 1), (1, 0), (1, 1)]);
        assert_eq!((read.format(), read.warnings.len()), (Format::MICROMOUSE, 1));
    }
}

#[test]
fn walls_that_a_mouse_never_saw_are_shut_and_counted() {
    // The second has dots in cells too, but they lead through neither wall.
    for (text, place) in [
        ("+---+---+\n| S . G |\n+...+ . +\n|       |\n+---+---+", "maze:2:5"),
        ("+---+---+\n| S . G |\n+...+ . +\n| .     |\n+---+---+", "maze:2:5"),
    ] {
        let read = document(text);
        assert_eq!(
            read.level.grid,
            nameless(text.replace("S . G", "S | G").replace("+...+ . +", "+---+---+")).grid
        );
        let [warning] = &read.warnings[..] else { panic!("one warning") };
        assert!(warning.message.starts_with("3 unknown walls") && warning.location() == place);
    }
}

#[test]
fn only_the_middle_of_a_wall_counts_and_a_save_keeps_to_that() {
    let read = document("+---+---+\n| S   G |\n+- -+ - +\n|       |\n+---+---+\n");
    assert_eq!(read.level, document(WALLS).level);
    assert_eq!(read.warnings[0].message, "this wall is the first of 2 that are only partly drawn");
    let mut level = read.level.clone();
    level.grid.set_wall(Cell::new(0, 0), Direction::South, true);
    assert!(String::from_utf8(read.rewritten(&level).unwrap()).unwrap().contains("+---+ - +"));
}

#[test]
fn what_is_not_one_whole_maze_is_refused() {
    assert_error(
        &format!("{WALLS}\nSolved:\n‸{WALLS}").replace("+---+---+", "+---+---+---+"),
        "second drawing",
        "",
    );
    assert_error(
        &format!("{TWO_GAPS}\n\n‸{TWO_GAPS}").replace("+---+   +---+", "+---+---+---+"),
        "second drawing",
        "",
    );
    assert_error(&format!("Some words\n```\n{WALLS}‸```\nMore words"), "a document", "");
    assert_error("+--+--+\n|‸id|nr|\n+--+--+", "unknown character", "");
    assert_error("+--+--+\n|     |\n+‸- +--+\n|     |\n+--+--+", "partly drawn", "3 characters");
    assert_error("┌───┬───┐\n│  ‸│    │\n└───┴───┘", "do not line up", "");
    assert_error("┌─┬─┬─┐\n│ ╵ │ │\n│ ‸╵ ╵ │\n└─────┘", "does not join", "");
    let wide = format!("‸{0}+\n|\n{0}+", "+-".repeat(2049));
    assert_error(&wide, "2049 by 1", "");
}

#[test]
fn an_unusual_top_row_is_never_taken_for_a_title() {
    for text in [
        "+++++++++\n| S   G |\n+   +++++\n|       |\n+++++++++",
        "+...+...+\n| S   G |\n+   +...+\n|       |\n+...+...+",
        "*   *===*\nI S   G I\n*   *===*\nI       I\n*===*===*",
    ] {
        assert_eq!(nameless(text), nameless(WALLS), "{text}");
    }
}
