//! Drawings of blocks as courses and contests spell them.

use super::{errors::assert_error, samples::document};
use crate::{
    grid::Cell,
    level::{Document, Format, GoalRule, Level, Overrides, text::ReadOptions},
};

/// The level in plain blocks, with a space between rows.
pub(super) fn drawn(level: &Level) -> String {
    let sign = |cell| match level.goals.mark(cell) {
        _ if level.grid.is_solid(cell) => '#',
        _ if cell == level.start => 'S',
        mark => mark.unwrap_or('.'),
    };
    let row = |y| (0..level.grid.width()).map(|x| sign(Cell::new(x, y))).collect();
    (0..level.grid.height()).map(row).collect::<Vec<String>>().join(" ")
}

pub(super) fn note(text: &str) -> String {
    document(text).note(&Overrides::default()).map(|note| note.message).unwrap_or_default()
}

/// What each of an error's choices reads as.
#[track_caller]
pub(super) fn choices(text: &str) -> Vec<String> {
    let error = Document::from_bytes("maze", text.into()).expect_err("it is ambiguous");
    assert!(error.help.as_ref().is_some_and(|help| help.contains("`--")), "{error}");
    let read = |options| Document::read("maze", text.into(), options).unwrap().level;
    error.choices.iter().map(|choice| drawn(&read(&choice.options))).collect()
}

#[test]
fn each_dialect_is_read_with_a_note_and_is_never_written_over() {
    for (text, expected, clause) in [
        ("# # # #\n# S G #\n# # # #", "#### #SG# ####", "spaces part"),
        ("S . #\n. # G", "S.# .#G", "spaces part"),
        ("S  .  #\n.  #  G", "S.# .#G", "spaces part"),
        ("# # # # #\n# A   B #\n# # # # #", "##### #S.G# #####", "`A` is the start"),
        ("#,#,#\nS,,G\n#,#,#", "### S.G ###", "commas"),
        ("S;#;\n;#;G\n;;#", "S#. .#G ..#", "semicolons"),
        ("S\t#\t.\n\t#\tG", "S#. .#G", "tabs"),
        ("2 3\nS.#\n..G", "S.# ..G", "the first line is the size"),
        ("3x2\nS.#\n..G", "S.# ..G", "the size"),
        ("2\n3\nS.#\n..G", "S.# ..G", "2 lines"),
        ("2 3\n0 0\n1 2\nS.#\n..G\n0 0", "S.# ..G", "passed over"),
        ("2 3\nS # #\n    G", "S## ..G", "spaces part"),
        ("2 4\n S# \n  G ", ".S#. ..G.", "the size"),
        (
            "#########\n        #\n#       #\n#        \n#########",
            "######### S.......# #.......# #.......G #########",
            "blocks",
        ),
        ("\tS.#\n\t..G", "S.# ..G", "indent"),
        ("S #\n   \n\n#G#", "S.# ... #G#", "row of spaces"),
        ("   \nS #\n#G#", "... S.# #G#", "row of spaces"),
        ("XXEXX\nX   X\nXSXXX", "##G## #...# #S###", "`X` is solid"),
        ("@@@@\n@SF@\n@@@@", "#### #SG# ####", "`F` is the goal"),
        ("████\n█@$█\n████", "#### #SG# ####", "`@` is the start"),
        ("+++++\n+S G+\n+++++", "##### #S.G# #####", "`+` is solid"),
        ("*****\n*S  *\n*** *\n*G  *\n*****", "##### #S..# ###.# #G..# #####", "`*` is solid"),
        ("#####\n#   #\n### #\n    #\n# ###", "##### #...# ###.# S...# #G###", "gaps"),
        ("SOXO\nOOXG", "S.#. ..#G", "`O` is open ground"),
        ("S+#\n.+G", "S.# ..G", "`+` is a solution"),
        ("# # # # # #\n# A x x B #\n# # # # # #", "###### #S..G# ######", "`x` is a solution"),
        ("S>v#\n##vG", "S..# ##.G", "a solution"),
        ("# # #\n@   #\n# $ #", "### S.# #G#", "`@` is the start"),
        ("* * * * *\n@       $\n* * * * *", "##### S...G #####", "`$` is the goal"),
        ("# S # # #\nT       #\n# # # # #", "#S### G...# #####", "`T` is the goal"),
        ("Maze 1\n-------\n#S###G#\n#     #", "#S###G# #.....#", "a title; a ruled line"),
        ("====\nMaze\n====\nS.#\n..G\n===\nSolved\n---", "S.# ..G", "ruled line"),
        ("Maze\n----\n---\nS#-\n-#G", "... S#. .#G", "ruled line"),
        ("=====\n=S G=\n=====", "##### #S.G# #####", "`=` is solid"),
        ("A   \n### \nB   ", "S... ###. G...", "end the rows are open"),
        ("A   \n ## \n  B ", "S... .##. ..G.", "end the rows are open"),
        ("### \n# A \n# # \n# B \n### ", "### #.S #.# #.G ###", "`A` is the start"),
        ("A.. \n.## \n..B ", "S.. .## ..G", "`A` is the start"),
        (" A   \n ### \n B   ", "S... ###. G...", "indent"),
        (" S  \n #  \n G #", "S.. #.. G.#", "verbatim-blocks"),
        ("####\n#SG#\n####\n1 1\n3 2", "#### #SG# ####", "numbers below"),
        ("* * * *\n* A   *\n* * B *\n(1, 1)\n0", "#### #S.# ##G#", "numbers below"),
        ("S.#\n..G\nShortest path: 3", "S.# ..G", "caption"),
        ("%%%%%%\n%Po.1%\n%.G 4%\n%%%%%%", "###### #S.G.# #G...# ######", "Pac-Man"),
        ("1 1\n1 4\n3 6\n%%%%%%\n%P--.%\n%%%%%%", "###### #S..G# ######", "`-` is open"),
    ] {
        assert_eq!(drawn(&document(text).level), expected, "{text}");
        assert!(note(text).contains(clause), "{}", note(text));
        assert!(!document(text).format().is_writable(), "{text}");
    }
    assert_eq!(document("%%%%%\n%.P.%\n%%%%%").level.goal_rule, GoalRule::All);
}

#[test]
fn plain_blocks_that_resemble_a_dialect_stay_plain() {
    for (text, expected) in [
        ("S G", "S.G"),
        ("S   #\n  #\n    G", "S...# ..#.. ....G"),
        ("12\n34\nS5", "12 34 S5"),
        ("1\nS", "1 S"),
        ("S   \n 2  \n  1 ", "S.. .2. ..1"),
        ("  1    \n ##### \n S    2", "..1.... .#####. .S....2"),
        ("2 \n 3\nS \n#1\n##", "2. .3 S. #1 ##"),
        ("####\n#S #\n## #\n  1", "#### #S.# ##.# ..1."),
        ("###\n#S#\n###\n123", "### #S# ### 123"),
        ("4   7\n # S", "4...7 .#.S."),
        ("S.#\n   \n..G", "S.# ..G"),
        ("    \n####\n#S #\n####\n    \n", "#### #S.# ####"),
        ("S #\n \n# G ", "S.# #.G"),
        ("# Two words\n##\nSG", "## SG"),
    ] {
        assert_eq!(drawn(&document(text).level), expected, "{text}");
        assert_eq!((document(text).format(), note(text)), (Format::BLOCKS, String::new()));
    }
}

#[test]
fn two_plausible_readings_are_refused_and_offered() {
    assert_eq!(choices("S # #\n    G"), ["S## ..G", "S.#.# ....G"]);

    assert_eq!(choices("S.*..\n...X.\n*.X.G"), ["S.#.. ..... #...G", "S.... ...#. ..#.G"]);
    assert_eq!(choices("4 5\n####\n#SG#"), ["4.5. #### #SG#"]);
    assert_eq!(choices("   S\n ###\n   G"), ["...S .### ...G", "..S ### ..G"]);
    assert_eq!(choices("   A\n ***\n   B"), ["...S .### ...G", "..S ### ..G"]);
    assert_eq!(choices("S..#.\n.#..?\n..G.."), ["S..#. .#... ..G.."]);
}

#[test]
fn plain_blocks_that_may_have_been_meant_otherwise_get_a_warning() {
    for (text, expected, cause) in [
        ("4 5\nS...\n.#.G", "4.5. S... .#.G", "looks like a size"),
        ("S   \n### \nG   ", "S.. ### G..", "a goal is cut off"),
    ] {
        let read = document(text);
        assert_eq!((drawn(&read.level).as_str(), read.format()), (expected, Format::BLOCKS));
        assert!(read.warnings[0].message.contains(cause), "{text}");
    }
    let options = ReadOptions { read_as: Some("verbatim-blocks"), ..ReadOptions::default() };
    let read = Document::read("maze", b"S   \n### \nG   ".into(), &options).unwrap();
    assert_eq!(drawn(&read.level), "S... ###. G...");
}

#[test]
fn a_grid_of_letters_needs_its_wall_named() {
    let text = "Frozen lake\nSFFF\nFHFH\nFFFH\nHFFG";
    let options = ReadOptions { wall: Some('H'), ..ReadOptions::default() };
    let read = Document::read("maze", text.into(), &options).unwrap();
    assert_eq!(drawn(&read.level), "S... .#.# ...# #..G");
    assert_error("SFFF\n‸FHFH\nHFHG", "letters", "`--wall H`");
}

#[test]
fn an_mms_map_in_one_character_says_how_to_read_it_as_blocks() {
    for text in ["#########\n#   #   #\n#########", "#   #####\n#       #\n#####   #"] {
        assert_eq!(document(text).format(), Format::MMS_MAP);
        assert!(note(text).contains("--read-as blocks"));
    }
}

#[test]
fn the_wall_character_can_be_named() {
    let read = |wall| {
        let options = ReadOptions { wall: Some(wall), ..ReadOptions::default() };
        Document::read("maze", b"S.~\n#~G".into(), &options)
    };
    assert_eq!(drawn(&read('~').unwrap().level), "S.# .#G");
    assert!(read('X').unwrap_err().message.contains("has none"));
}

#[test]
fn a_mistake_is_pointed_at_in_the_spelling_of_the_file() {
    assert_error("  # # # #\n  # S ‸? #\n  # # # #", "unknown character", "`--wall`");
    assert_error("#,#,#\nS,,‸S", "second start", "exactly one");
    assert_error("‸7 11\n###\n#S#\n###", "3 rows of 3", "remove");
    assert_error("S.#\n‸Second maze\nS.#", "text", "`//`");
}

#[test]
fn stray_files_are_no_levels() {
    for text in [
        "Mazes\n=====\n\nSome mazes.",
        "Mazes\n-----\n-----",
        "# Mazes\n\nOne of them:\n\n```\n#S.G#\n```\n",
        "Licence\n\n* * *\n\nUse it freely.",
        "*\n",
        "...\n---\n",
        "1.2.3\n",
        "12\n",
        "/*\n * A solver\n */\nint main() {\n}\n",
    ] {
        assert!(Document::from_bytes("README", text.into()).is_err(), "{text}");
    }
}
