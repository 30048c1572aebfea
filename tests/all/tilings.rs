//! Hexagons, triangles and what moves, in `check`, `run` and `convert`.

use crate::program::{folder_with, run_in};

const HIVE: &str = include_str!("../samples/level-v1-hex.ron");
const PRISM: &str = include_str!("../samples/level-v1-triangle.ron");

#[test]
fn check_describes_the_tiling_and_the_game() {
    let folder = folder_with(&[("hive.ron", HIVE), ("prism.ron", PRISM)]);
    let result = run_in(folder.path(), "check hive.ron prism.ron");
    for description in [
        "ok (4x3 hexagons, 3 goals in order, 1 door, 1 rotor, 1 guard, diagonal sensors",
        "ok (5x2 triangles, 2 treasures, a rival",
    ] {
        assert!(result.out.contains(description), "{}", result.out);
    }
}

#[test]
fn run_draws_its_map_as_the_level_is_drawn() {
    for level in [" ___\n/ S \\___\n\\___    \\\n    \\___/\n", "  +---+\n /S  /\n+---+\n"] {
        let result = run_in(folder_with(&[("a.txt", level)]).path(), "run a.txt --sensors grid");
        assert!(result.out.replace(['*', '.', '@'], " ").contains(level), "{}", result.out);
    }
}

#[test]
fn run_draws_a_door_that_it_has_seen_shut() {
    let level = r#"(facing: East, doors: [(cell: (0, 0), side: East)], map: ["S.G"])"#;
    let result = run_in(folder_with(&[("a.ron", level)]).path(), "run a.ron --sensors grid");
    assert!(result.out.contains(" S : *   G") && result.out.contains(": door"), "{}", result.out);
}

#[test]
fn convert_keeps_hexagons_or_refuses() {
    let folder = folder_with(&[("hive.ron", HIVE)]);
    let bare = run_in(folder.path(), "convert hive.ron hive.txt");
    assert!(bare.status == 0 && bare.err.contains("the doors"), "{}", bare.err);
    assert!(run_in(folder.path(), "check hive.txt").out.contains("4x3 hexagons, 3 goals"));
    let refused = run_in(folder.path(), "convert hive.ron hive.num");
    assert!(refused.status == 2 && refused.err.contains("only squares"), "{}", refused.err);
    assert!(!folder.path().join("hive.num").exists());
}
