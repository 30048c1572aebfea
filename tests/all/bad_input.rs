//! Each kind of bad level gets its own message and exit status 2, and every limit holds.

use std::{collections::HashSet, fs, path::Path};

use crate::program::{folder_with, run_in};

const SIDE: usize = 2048;

/// The first line of what `check` and `run` both say in refusing `a.ron`.
#[track_caller]
fn refusal_in(folder: &Path) -> String {
    let (checked, explored) = (run_in(folder, "check a.ron"), run_in(folder, "run a.ron"));
    for result in [&checked, &explored] {
        assert_eq!((result.status, result.out.as_str()), (2, ""), "{}", result.err);
    }
    assert_eq!(checked.err, explored.err);
    assert!(checked.err.contains("a.ron") && checked.err.len() < 1000, "{}", checked.err);
    checked.err.lines().next().unwrap().to_owned()
}

#[track_caller]
fn refusal_of(bytes: impl AsRef<[u8]>) -> String {
    let folder = folder_with(&[]);
    fs::write(folder.path().join("a.ron"), bytes).unwrap();
    refusal_in(folder.path())
}

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let message = refusal_of(text);
    assert!(message.contains(cause), "{message}");
}

#[track_caller]
fn assert_accepted(text: &str) {
    let result = run_in(folder_with(&[("a.ron", text)]).path(), "check a.ron");
    assert_eq!(result.status, 0, "{}", result.err);
}

fn blocks(width: usize, height: usize) -> Vec<String> {
    let mut rows = vec![".".repeat(width); height];
    rows[0].replace_range(..1, "S");
    rows
}

fn walls(width: usize, height: usize) -> Vec<String> {
    let (posts, cells) = ("+---".repeat(width) + "+", "|   ".repeat(width) + "|");
    let mut rows: Vec<String> = [posts, cells].into_iter().cycle().take(2 * height + 1).collect();
    rows[1].replace_range(2..3, "S");
    rows
}

fn bare_and_in_ron(rows: &[String]) -> [String; 2] {
    [rows.join("\n"), format!("(map: {rows:#?})")]
}

#[test]
fn each_mistake_has_a_message_of_its_own() {
    let holds_a_folder = folder_with(&[]);
    fs::create_dir(holds_a_folder.path().join("a.ron")).unwrap();
    let refusals = [
        (refusal_of(""), "the file is empty"),
        (refusal_in(holds_a_folder.path()), "the folder holds no levels"),
        (refusal_in(folder_with(&[]).path()), "no such file"),
        (refusal_of(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "PNG picture is cut short"),
        (refusal_of(r#"(facng: East, map: ["S.G"])"#), "unknown field `facng`"),
        (refusal_of(r#"(facing: East map: ["S.G"])"#), "comma is missing"),
        (refusal_of(r#"(map: ["S?G"])"#), "unknown character in the drawing: `?`"),
        (refusal_of(r#"(map: ["..G"])"#), "no start"),
        (refusal_of(r#"(map: ["S.S"])"#), "a second start"),
        (refusal_of(r#"(map: ["+---+", "| S  |", "+---+"])"#), "do not line up"),
        (refusal_of(r#"(version: 99, map: ["S.G"])"#), "version 99"),
    ];
    for (message, cause) in &refusals {
        assert!(message.contains(cause), "{message}");
    }
    let distinct: HashSet<_> = refusals.iter().map(|(message, _)| message).collect();
    assert_eq!(distinct.len(), refusals.len());
}

#[test]
fn a_file_over_64_mib_is_refused() {
    let folder = folder_with(&[]);
    // Setting the length writes nothing to the disk.
    fs::File::create(folder.path().join("a.ron")).unwrap().set_len((64 << 20) + 1).unwrap();
    let message = refusal_in(folder.path());
    assert!(message.contains("limit of 64 MiB"), "{message}");
}

#[test]
fn a_side_of_2048_cells_is_the_longest() {
    for draw in [blocks, walls] {
        for rows in [draw(SIDE, 2), draw(2, SIDE)] {
            for text in bare_and_in_ron(&rows) {
                assert_accepted(&text);
            }
        }
        for rows in [draw(SIDE + 1, 2), draw(2, SIDE + 1), draw(2, 5 * SIDE)] {
            for text in bare_and_in_ron(&rows) {
                assert_refused(&text, "the limit is 2048");
            }
        }
    }
}

#[test]
fn nesting_deeper_than_32_is_refused() {
    let nested =
        |depth: usize| format!("(map: {}{})", "[".repeat(depth - 1), "]".repeat(depth - 1));
    assert!(!refusal_of(nested(32)).contains("limit"));
    for depth in [33, 100_000] {
        assert_refused(&nested(depth), "limit of 32");
    }
}

#[test]
fn the_sensor_depth_runs_from_1_to_64() {
    let level = |depth: i64| format!(r#"(sensors: (depth: {depth}), map: ["S.G"])"#);
    for depth in [1, 64] {
        assert_accepted(&level(depth));
    }
    for depth in [-1, 0, 65, 257, i64::MAX] {
        assert_refused(&level(depth), "from 1 to 64");
    }
}
