//! One sample of each kind of maze file, against answers from a separate search.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::json;

use crate::program::{folder_with, run_in};

#[derive(Deserialize)]
struct Expected {
    file: String,
    size: String,
    start: String,
    goals: String,
    moves: usize,
    ends_from: String,
}

fn samples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/ordinary")
}

fn expected() -> Vec<Expected> {
    let table =
        csv::ReaderBuilder::new().delimiter(b'\t').from_path(samples().join("expected.tsv"));
    table.unwrap().deserialize().map(Result::unwrap).collect()
}

fn cell(text: &str) -> serde_json::Value {
    serde_json::from_str(&format!("[{text}]")).unwrap()
}

impl Expected {
    fn with_flags(&self) -> String {
        match &*self.ends_from {
            "flags" => format!("{} --from {} --to {}", self.file, self.start, self.goals),
            _ => self.file.clone(),
        }
    }
}

#[test]
fn every_sample_has_its_size_ends_and_fewest_moves_in_every_command() {
    let rows = expected();
    assert_eq!(rows.len(), 22);
    for row in rows.iter().filter(|row| row.file != "closest-solid.txt") {
        let (file, goals) = (row.with_flags(), row.goals.split(' ').map(cell).collect::<Vec<_>>());
        let succeed = |line: String| {
            let done = run_in(&samples(), &line);
            assert_eq!(done.status, 0, "{line}: {}", done.err);
            done
        };
        let checked = succeed(format!("check {file}")).out;
        let plural = if goals.len() == 1 { "" } else { "s" };
        let facts = format!(
            "({}, {} goal{plural}, shortest route {} moves)",
            row.size,
            goals.len(),
            row.moves
        );
        assert!(checked.contains(&facts), "{checked}");

        let found =
            succeed(format!("search {file} --algorithm breadth-first --diagonals never --json"));
        let path = found.json()[0]["path"].as_array().unwrap().clone();
        assert_eq!((&path[0], path.len() - 1), (&cell(&row.start), row.moves), "{file}");
        assert!(goals.contains(&path[row.moves]), "{file}");

        let explored = succeed(format!("run {file} --sensors grid --json")).json();
        assert_eq!(explored[0]["shortest"], json!(row.moves), "{file}");
        succeed(format!("compare {file}"));
        succeed(format!("tournament {file} --strategy classic"));

        let folder = tempfile::tempdir().unwrap();
        succeed(format!("convert {file} {}", folder.path().join("copy.ron").display()));
        let copy = run_in(folder.path(), "run copy.ron --sensors grid --json");
        assert_eq!((&copy.json()[0]["trail"], &*copy.err), (&explored[0]["trail"], ""), "{file}");
    }
}

#[test]
fn what_was_inferred_is_one_note_and_no_warning() {
    for row in expected()
        .iter()
        .filter(|row| !["closest-solid.txt", "warehouse.map"].contains(&&*row.file))
    {
        let done = run_in(&samples(), &format!("check {}", row.with_flags()));
        let notes = done.err.lines().filter(|line| line.starts_with("note: read as ")).count();
        assert_eq!(notes, 1, "{}: {}", row.file, done.err);
        assert_eq!(done.out.contains(": ok ("), row.file != "unknown-walls.maze", "{}", done.out);
    }
}

#[test]
fn the_costs_of_a_matrix_are_those_of_the_cells_entered() {
    let done = run_in(&samples(), "search digit-costs.txt --from 0,0 --to 7,4 --json");
    assert_eq!(done.json()[0]["cost"], json!(34.0));
}

#[test]
fn the_closest_cell_to_a_solid_one_is_found() {
    let done = run_in(&samples(), "search closest-solid.txt --from 0,0 --to 5,2 --closest --json");
    let line = &done.json()[0];
    assert_eq!((done.status, &line["found"], &line["path"][5]), (1, &json!(false), &json!([4, 1])));
}

#[test]
fn a_file_with_no_start_is_checked_but_not_run_on_made_up_ends() {
    assert_eq!(
        run_in(&samples(), "check unmarked.txt").out,
        "unmarked.txt: ok (11x7, no start or goal of its own)\n"
    );
    for (command, flag) in [("run", "--start"), ("tournament", "--start"), ("search", "--from")] {
        let done = run_in(&samples(), &format!("{command} unmarked.txt"));
        assert!(
            done.status == 2 && done.err.contains("marks no start") && done.err.contains(flag),
            "{}",
            done.err
        );
    }
}

#[test]
fn the_note_names_only_the_gaps_that_are_used() {
    let note = |flags: &str| run_in(&samples(), &format!("check picture.png{flags}")).err;
    assert!(note("").contains("the start, (3, 0), and the goal, (9, 6)"));
    assert!(note(" --start 1,1").contains("(9, 6) is the goal"));
    assert!(!note(" --start 1,1 --goal 9,5").contains("gap"));
}

#[test]
fn a_reading_flag_that_does_not_apply_says_so() {
    let folder = folder_with(&[("a.ron", r#"(map: ["S.G"])"#)]);
    let done = run_in(folder.path(), "check a.ron --invert");
    assert!(done.status == 0 && done.err.contains("`--invert` does not apply"), "{}", done.err);
    assert_eq!(run_in(folder.path(), "check a.ron --read-as RON").status, 0);
    assert_eq!(run_in(folder.path(), "check a.ron --read-as num").status, 2);
    assert!(run_in(folder.path(), "check a.ron --read-as rom").err.contains("possible values"));
}

#[test]
fn a_screenshot_is_not_saved_under_the_name_of_another_kind_of_picture() {
    let folder = folder_with(&[]);
    let done = run_in(folder.path(), "watch --screenshot x.GIF");
    assert!(done.status == 2 && done.err.contains("end its name in .png"), "{}", done.err);
}
