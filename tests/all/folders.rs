//! Folders and wildcards in place of levels.

use std::{fs, path::Path};

use crate::program::{folder_with, run, run_in};

const MAZE: &str = "#####\n#S.G#\n#####\n";

fn levels_run(folder: &Path, arguments: &str) -> Vec<String> {
    let done = run_in(folder, &format!("run --json --sensors grid {arguments}"));
    assert_eq!(done.status, 0, "{}", done.err);
    done.json().iter().map(|line| line["level"].as_str().unwrap().replace('\\', "/")).collect()
}

#[test]
fn a_folder_stands_for_whatever_reads_as_a_level_and_strays_get_one_note() {
    let folder = folder_with(&[
        ("b.dat", MAZE),
        ("a.txt", MAZE),
        ("c", MAZE),
        ("README.txt", "# Mazes\n\nOurs look so:\n\n#S.G#\n\nand so on, 3 in all.\n"),
        ("notes.txt", "Ask about the second maze.\nIt seems too easy.\n"),
        ("scores.csv", "level,moves\na.txt,2\n"),
        ("solver.c", "int main(void) { return 0; }\n"),
        (".hidden.txt", "?"),
    ]);
    assert_eq!(levels_run(folder.path(), "."), ["./a.txt", "./b.dat", "./c"]);
    for command in ["run", "check", "tournament"] {
        let done = run_in(folder.path(), &format!("{command} ."));
        assert_eq!((done.status, done.err.matches("note:").count()), (0, 1), "{}", done.err);
        assert!(done.err.contains("4 other files: README.txt, notes.txt, scores.csv, solver.c"));
    }
}

#[test]
fn a_broken_file_with_a_levels_extension_is_an_error_and_the_rest_still_run() {
    for (name, text) in
        [("b.ron", "(map: [\"S?G\"])"), ("b.txt", "#####\n#S.S#\n#####\n"), ("b.tmx", "<map")]
    {
        let folder = folder_with(&[("a.txt", MAZE), (name, text), ("c.txt", MAZE)]);
        let done = run_in(folder.path(), "check .");
        assert_eq!((done.status, done.out.lines().count()), (2, 2), "{name}: {}", done.err);
        assert!(done.err.contains(name));
    }
}

#[test]
fn a_tournament_passes_over_a_table_that_has_no_start() {
    let folder = folder_with(&[("a.txt", MAZE), ("grid.csv", "0,0,0\n0,1,0\n0,0,0\n")]);
    let done = run_in(folder.path(), "tournament . --strategy classic --json");
    assert_eq!((done.status, done.json()[0]["levels"].as_u64()), (0, Some(1)));
    assert!(done.err.contains("grid.csv"));
}

#[test]
fn run_passes_over_a_table_that_has_no_start_and_check_lists_it() {
    let folder = folder_with(&[("a.txt", MAZE), ("times.csv", "1,2.5,30\n2,3.5,40\n")]);
    assert_eq!(levels_run(folder.path(), "."), ["./a.txt"]);
    assert_eq!(levels_run(folder.path(), ". --start 1,1"), ["./a.txt", "./times.csv"]);
    assert!(run_in(folder.path(), "check .").out.contains("times.csv: ok"));
}

#[test]
fn wildcards_are_expanded_where_the_shell_has_not() {
    let folder =
        folder_with(&[("b.txt", MAZE), ("a.txt", MAZE), ("ab.map", MAZE), ("[a].txt", MAZE)]);
    assert_eq!(levels_run(folder.path(), "?.txt"), ["a.txt", "b.txt"]);
    assert_eq!(levels_run(folder.path(), "a**"), ["a.txt", "ab.map"]);
    assert_eq!(levels_run(folder.path(), "[a].txt"), ["[a].txt"]);
    let done = run_in(folder.path(), "check *.ron a.txt");
    assert!(
        done.status == 2 && done.err.contains("no file matches") && done.out.contains("a.txt: ok")
    );

    let inner = folder.path().join("mazes [old]");
    fs::create_dir(&inner).unwrap();
    fs::write(inner.join("c.txt"), MAZE).unwrap();
    assert!(run([Path::new("check"), &inner.join("*.txt")]).out.contains("c.txt: ok"));
}

#[test]
fn a_built_in_level_keeps_its_name_beside_a_folder() {
    let folder = folder_with(&[]);
    fs::create_dir(folder.path().join("cycles")).unwrap();
    assert_eq!(levels_run(folder.path(), "cycles"), ["cycles"]);
}
