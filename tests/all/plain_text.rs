//! Names stay text in the terminal, JSON, SVG and CSV, whatever is in them.

#![cfg(unix)]

use std::fs;

use tempfile::TempDir;

use crate::program::{Finished, finish, folder_with, program};

/// A formula, a title for the terminal, a bell, other controls, an override and markup.
const NAME: &str = "=1;=2\u{1b}]0;x\u{7}\u{9b}\u{7f}\r\n\u{202e}<b>&\"";
/// A waypoint's name is refused if it holds more than markup.
const WAYPOINT: &str = "<b>&\"";

fn file() -> String {
    format!("{NAME}.ron")
}

fn hostile_folder() -> TempDir {
    let level = format!(
        "(name: {NAME:?}, description: {NAME:?}, map: [\"S#G\", \"...\"],
          waypoints: [(name: {WAYPOINT:?}, cell: (0, 0)), (name: \"b\", cell: (2, 0))],
          links: [(from: {WAYPOINT:?}, to: \"b\", action: Jump)])"
    );
    folder_with(&[
        (&file(), &level),
        ("blocked.ron", &level.replace(", action: Jump", "")),
        ("broken.ron", &format!("(facing: /* {NAME} */ {NAME}, map: [\"S\"])")),
        ("drawing.txt", &format!("S.{}", &NAME[5..])),
        (&format!("{NAME}.scen"), "version 1\n0 a.map 3 2 1 0 2 0 4\n"),
        ("broken.scen", &format!("version 1\n0 a.map 3 2 0 0 2 0 {NAME}\n")),
    ])
}

/// As on a terminal, where escape codes are not stripped. `@` stands for the name.
fn run_on_terminal(folder: &TempDir, line: &str) -> Finished {
    let arguments = line.split(' ').map(|word| word.replace('@', NAME));
    let mut command = program();
    command.env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
    finish(command.current_dir(folder).args(arguments))
}

/// Our own colours are the only codes allowed.
#[track_caller]
fn assert_is_text(output: &str) {
    let mut pieces = output.split("\u{1b}[");
    let first = pieces.next().unwrap();
    let after_colours = pieces.map(|piece| {
        let rest = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        rest.strip_prefix('m').unwrap_or_else(|| panic!("{output:?}"))
    });
    let is_unruly = |c: char| c.is_control() && c != '\n' || c == '\u{202e}';
    assert!(!after_colours.chain([first]).any(|piece| piece.contains(is_unruly)), "{output:?}");
}

#[test]
fn no_command_lets_a_name_steer_the_terminal() {
    let folder = hostile_folder();
    for (line, status) in [
        ("check @.ron", 0),
        ("check blocked.ron", 0),
        ("check broken.ron", 2),
        ("check drawing.txt", 2),
        ("check @", 2),
        ("run @.ron --sensors grid", 0),
        ("run @.ron --sensors grid --json", 0),
        ("run @.ron --start 9,9", 2),
        ("search @.ron", 0),
        ("search @.ron --representation waypoints", 0),
        ("search @.ron --representation waypoints --json", 0),
        ("search @.ron --scenarios @.scen", 2),
        ("search @.ron --scenarios broken.scen", 2),
        ("compare @.ron", 0),
        ("compare @.ron --representations", 0),
        ("tournament . --per-level", 2),
        ("tournament @.ron --per-level --json", 0),
        ("tournament @.ron --per-level --csv", 0),
        ("convert @.ron @.num", 0),
        ("convert @.ron @.num", 2),
        ("generate --output @/a.ron", 2),
        ("search cycles @.ron", 2),
        ("run cycles --strategy @", 2),
        ("run cycles --json@", 2),
        ("@", 2),
    ] {
        let finished = run_on_terminal(&folder, line);
        let output = finished.out + &finished.err;
        assert_eq!(finished.status, status, "{line}: {output}");
        assert!(output.contains(['\u{fffd}', '\\']), "{line} shows no name: {output}");
        assert_is_text(&output);
    }
}

#[test]
fn json_gives_a_name_back_exactly() {
    let folder = hostile_folder();
    let piped = finish(program().current_dir(&folder).args([
        "tournament",
        "--per-level",
        "--json",
        &file(),
    ]));
    assert_eq!(piped.json()[0]["level"], file());
    let route = run_on_terminal(&folder, "search @.ron --representation waypoints --json");
    assert_eq!(route.json()[0]["waypoints"][0], WAYPOINT);
}

#[test]
fn csv_holds_no_formula_whether_commas_or_semicolons_part_its_cells() {
    let table = run_on_terminal(&hostile_folder(), "tournament @.ron --per-level --csv").out;
    assert!(table.contains("=2"), "{table}");
    let mut cells = table.split([',', ';', '\n']);
    assert!(!cells.any(|cell| cell.trim_start_matches('"').starts_with('=')), "{table}");
    let rows = csv::Reader::from_reader(table.as_bytes()).into_records();
    assert!(rows.map(Result::unwrap).all(|row| row[0].ends_with("<b>&\".ron")));
}

#[test]
fn svg_holds_no_markup_of_a_name_and_ron_keeps_the_name_in_escapes() {
    let folder = hostile_folder();
    let converted = |line: &str, name: &str| {
        assert_eq!(run_on_terminal(&folder, line).status, 0);
        let text = fs::read_to_string(folder.path().join(name)).unwrap();
        assert_is_text(&text);
        text
    };
    let svg = converted("convert @.ron a.svg", "a.svg");
    // The title, the description, the heading and the waypoint.
    assert_eq!((svg.matches("&lt;b&gt;&amp;").count(), svg.matches("<b>").count()), (4, 0));
    fs::write(folder.path().join(format!("{NAME}.txt")), "S.G").unwrap();
    assert!(converted("convert @.txt a.ron", "a.ron").contains("=2\\u{1b}]0;x\\u{7}"));
}
