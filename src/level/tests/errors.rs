//! Each mistake gets its own message, at the spot to change.

use crate::level::{Diagnostic, Document};

fn error(text: impl Into<Vec<u8>>) -> Diagnostic {
    Document::from_bytes("a.ron", text.into()).expect_err("the file is bad")
}

/// `‸` marks where the error must point.
#[track_caller]
pub(super) fn assert_error(marked: &str, message: &str, help: &str) {
    let before = &marked[..marked.find('‸').unwrap()];
    let (line, column) =
        (before.split('\n').count(), before.rsplit('\n').next().unwrap().chars().count());
    let error = error(marked.replace('‸', ""));
    assert_eq!(error.location(), format!("a.ron:{line}:{}", column + 1), "{error}");
    assert!(error.message.contains(message), "{error}");
    assert!(error.help.clone().unwrap_or_default().contains(help), "{error}");
}

#[test]
fn mistakes_in_the_fields() {
    assert_error(r#"(name: "é", ‸facng: East, map: ["S"])"#, "unknown field `facng`", "`facing`?");
    assert_error(r#"(sensors: (‸deph: 2), map: ["S"])"#, "unknown field `deph`", "`depth`?");
    assert_error(r#"(‸mpa: ["S"])"#, "unknown field `mpa`", "`map`?");
    assert_error(r#"(facing: ‸Nort, map: ["S"])"#, "unknown value `Nort`", "`North`?");
    assert_error(
        r#"(facing: ‸Up, map: ["S"])"#,
        "unknown value",
        "`North`, `East`, `South`, `West`",
    );
    assert_error(r#"(facing: ‸"East", map: ["S"])"#, "expected", "facing: North");
    assert_error(r#"(name: ‸Maze, map: ["S"])"#, "expected string", "name: \"");
    assert_error(r#"(map: ["S"], ‸map: ["S"])"#, "given twice", "remove");
    assert_error(r#"(name: "x"‸)"#, "`map` is missing", "");
    assert_error(r"(map: ‸[])", "no rows", "");
    assert_error(r#"(sensors: ‸(depth: 0), map: ["S"])"#, "from 1 to 64", "");
    assert_error(r#"(sensors: ‸(depth: 300), map: ["S"])"#, "from 1 to 64", "");
    assert_error(r#"(weather: Rain, version: ‸2, map: ["S"])"#, "version 2", "upgrade");
}

#[test]
fn mistakes_in_terrain() {
    let bad = |items: &str, message, help| {
        assert_error(&format!("(terrain: {{{items}}}, map: [\"S\"])"), message, help);
    };
    for symbol in "#. Sg7+o-|\"".chars() {
        bad(&format!("'~': (cost: 2), ‸'{symbol}': (cost: 2)"), "already", "another");
    }
    bad("‸'≈': (cost: 2)", "not printable ASCII", "another");
    bad("‸'\\t': (cost: 2)", "not printable ASCII", "another");
    bad("'~': (cost: 2), ‸'~': (cost: 0)", "given twice", "remove");
    bad("‸\"~\": (cost: 2)", "expected", "'~'");
    bad("'~': (‸cots: 2)", "unknown field", "`cost`?");
    for cost in ["0", "-1.5", "inf", "NaN", "1e7"] {
        bad(&format!("'~': (cost: ‸{cost})"), "above 0 and at most 1000000", "");
    }
    for cell in ["S‸~ ", "~‸S ", " ~‸:"] {
        let terrain = "terrain: {'~': (cost: 2), ':': (cost: 3)}";
        let text = format!(r#"({terrain}, map: ["+---+", "|{cell}|", "+---+"])"#);
        assert_error(&text, "two things", "plain ground");
    }
}

#[test]
fn mistakes_in_portals() {
    let bad = |items: &str, message| {
        assert_error(&format!("(portals: [{items}], map: [\"S.#.\"])"), message, "");
    };
    bad("(from: (0, 0), to: ‸(2, 0))", "(2, 0) is solid");
    bad("(to: (0, 0), from: ‸(-1, 0))", "(-1, 0) is outside");
    bad("(from: (1, 0), to: ‸(1, 0))", "both ends");
    bad("(from: (0, 0), to: (1, 0)), (from: (3, 0), to: ‸(0, 0))", "another portal");
    bad("(from: (0, 0), to: (1, 0), cost: ‸-2)", "above 0");
    bad("(from: (0, 0)‸)", "`to` is missing");
    bad(&("(from: (0, 0), to: (1, 0)),".repeat(4096) + "‸()"), "limit of 4096");
}

#[test]
fn mistakes_in_the_syntax() {
    assert_error("(\n  name: \"x\"‸ // hi\n  map: [\"S\"],\n)", "comma is missing", "`,`");
    assert_error("(map: [\n  \"S.\"‸\n  \".G\",\n])", "comma is missing", "`,`");
    assert_error("(map: [\n  ‸\"S.,\n  \".G\",\n])", "not closed", "\"");
    assert_error("(name‸ = \"x\", map: [\"S\"])", "colon is missing", "");
    assert_error("(map: [\"S\"]‸\n", "ends before", "`)`");
    assert_error("(map: [\"S\"‸)", "does not match", "`]`");
    assert_error("(map: [\"S\"]) ‸oops", "more text", "");
    assert_error(&format!("(map: {}‸[[", "[".repeat(31)), "limit of 32", "");
}

#[test]
fn mistakes_in_the_drawing() {
    assert_error(
        "(map: [\n  \"S.\",\n  \".‸x\",\n])",
        "unknown character in the drawing: `x`",
        "`#`",
    );
    assert_error(r##"(map: [r#"S‸?"#])"##, "unknown character", "");
    assert_error(r#"(map: ["+---+", "| ‸x |", "+---+"])"#, "unknown character", "`---`");
    assert_error(r#"(map: ["‸..G"])"#, "no start", "`S`");
    assert_error(r#"(map: ["‸+---+", "| G |", "+---+"])"#, "no start", "`S`");
    assert_error(r#"(map: ["S.‸s"])"#, "second start", "exactly one");
    assert_error(r#"(map: ["+---+", "| S‸G|", "+---+"])"#, "two marks", "");
    assert_error(r#"(map: ["+---+", "| S  ‸|", "+---+"])"#, "do not line up", "four");
    assert_error(r#"(map: ["+---+", "| S‸|", "+---+"])"#, "do not line up", "four");
    assert_error(r#"(map: ["+---+---+", "| S     |", "+---+‸"])"#, "do not line up", "four");
    assert_error(r#"(map: ["+---+", "‸| S |"])"#, "not closed", "");
    assert_error("#‸x###\n#S.G#\n#####", "unknown character", "");
    assert_error("+---+---+\n| S     |\n+--+‸----+", "do not line up", "");
}

#[test]
fn mistakes_in_a_list_of_cells() {
    assert_error("0 2 1 1 1 1\n0 1 1 1 1‸", "too few numbers", "X Y N E S W");
    assert_error("0 2 1 1 1 1\n0 0 1 1 1 1 ‸1", "more than six", "");
    assert_error("0 2 1 1 1 1\n0 0 1 ‸2 1 1", "`2` is not 0 or 1", "");
    assert_error("0 2 1 1 1 1\n‸0 2 1 1 1 1", "given twice", "");
    assert_error("‸99999999999999999999999 7 1 1 1 1", "limit of 2048", "");
    assert_error("0 0 1 1 1 1\n0 2 1 1 1 1‸", "`0 1` has no line", "1 by 3");
    assert_error("0 ‸2048 1 1 1 1", "limit of 2048", "");
}

#[test]
fn mistakes_in_a_moving_ai_map() {
    let map = |rows: &str| format!("type octile\nheight 2\nwidth 2\nmap\n{rows}");
    assert_error(&map("..\n.‸x"), "unknown character", "water");
    assert_error(&map("..\n.‸"), "do not line up", "");
    assert_error(&map("..‸"), "1 of its 2 rows", "");
    assert_error(&map("..\n..\n‸.."), "more rows", "");
    assert_error(&map("‸@@\nTT"), "no open cell", "");
    assert_error("type octile\nheight ‸99999\nwidth 2\nmap", "limit of 2048", "");
    assert_error("type octile\nheight 1\n‸map\n.", "width is missing", "`width W`");
    assert_error("type ‸hex\nheight 1\nwidth 1\nmap\n.", "type `hex`", "`octile`");
    assert!(error("0\ta.map\t2\t2\t0\t0\t1\t1\t1.4").message.contains("scenario"));
    assert!(error("version 1\n0\ta.map\t2\t2\t0\t0\t1\t1\t1.4").message.contains("scenario"));
}

#[test]
fn files_that_are_no_level_at_all() {
    assert_eq!(error(" \n").message, "the file is empty");
    assert_eq!(error(*b"GIF89a\0\0").message, "this is a GIF picture, not a level");
    assert_eq!(error(*b"\x7fELF\x02\0\0\0").message, "this is a binary file, not a level");
    assert_eq!(error("Dear reader,\nhello.").message, "there is no level in this file");
}

#[test]
fn a_level_past_the_size_limit_is_refused() {
    assert!(Document::from_bytes("a", format!("S{}", ".".repeat(2047)).into()).is_ok());
    for text in [
        format!("S{}", ".".repeat(2048)),
        "S\n".to_owned() + &".\n".repeat(2048),
        ".\n".repeat(9000),
        format!("(map: [\"S{}\"])", ".".repeat(9000)),
    ] {
        assert!(error(text).message.contains("2048"));
    }
}

#[test]
fn a_message_is_short_and_holds_no_control_characters() {
    let error = error(format!("{}\x1b[2J{}", ".".repeat(900), ".".repeat(900)));
    assert_eq!(error.location(), "a.ron:1:901");
    assert!(!error.to_string().contains('\x1b') && error.to_string().len() < 600, "{error}");
}
