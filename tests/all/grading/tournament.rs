//! `tournament` with solvers.

use std::fs;

use serde_json::{Value, json};

use super::{DIRECT, FOLLOWER, assert_says, folder_of, run_line};
use crate::program::finish;

fn class() -> tempfile::TempDir {
    folder_of(&[
        ("class/ada.sh", FOLLOWER),
        ("class/bob.sh", DIRECT),
        ("class/cy.sh", "ask 'moveForward 9'; echo 'no such cell' >&2; exit 4"),
        ("class/=dee.sh", "ask wallfront"),
    ])
}

const CLASS: &str = "tournament bend.ron winding.ron --solvers class --timeout 1 --limit 300";

fn column(rows: &[Value], field: &str) -> Value {
    rows.iter().map(|row| row[field].clone()).collect()
}

#[test]
fn a_class_is_ranked_by_its_lowest_scores_and_each_failure_costs_one_row() {
    let result = run_line(class().path(), &format!("{CLASS} --json"));
    let rows = result.json();
    assert_eq!(result.status, 0, "{}", result.err);
    for (field, values) in [
        ("solver", json!(["ada", "bob", "=dee", "cy"])),
        ("reached", json!([2, 1, 0, 0])),
        ("crashes", json!([0, 1, 0, 2])),
        ("ended_limit", json!([2, 0, 0, 0])),
        ("ended_exited", json!([0, 2, 0, 0])),
        ("ended_timeout", json!([0, 0, 2, 0])),
        ("ended_failed", json!([0, 0, 0, 2])),
        ("trouble_level", json!([null, "winding.ron", "bend.ron", "bend.ron"])),
    ] {
        assert_eq!(column(&rows, field), values, "{field}");
    }
    assert_eq!(column(&rows[1..], "lowest_score"), json!([1002.75, 2000.0, 2000.0]));
    assert_eq!(rows[1]["worst_levels"], json!(["winding.ron", "bend.ron"]));
    assert!(rows[0]["lowest_score"].as_f64() < rows[0]["score"].as_f64());
}

#[test]
fn the_table_says_once_what_went_wrong_first() {
    let result = run_line(class().path(), &format!("{CLASS} winding.ron winding.ron"));
    assert_says(
        &result.out,
        &[
            "4 levels, contest rules",
            "bob          1  1501.4        3  4 exited   winding.ron",
            "cy had trouble on 4 levels, first on bend.ron:",
            "exited with status 4",
            "Did you mean `wallFront`?",
        ],
    );
    assert_eq!(result.out.matches("| no such cell").count(), 1);
    assert!(!result.out.contains("ada had trouble"));
    assert_eq!(result.err.matches("note: ").count(), 1, "{}", result.err);
    assert_says(&result.err, &["ignore the level's marks", "winding.ron and 2 more levels"]);
}

#[test]
fn csv_begins_with_the_columns_of_strategies_and_keeps_names_as_text() {
    let folder = class();
    for (flags, rows) in [("--csv", 4), ("--csv --per-level", 8)] {
        let plain = run_line(folder.path(), &format!("tournament bend.ron {flags}")).out;
        let graded = run_line(folder.path(), &format!("{CLASS} {flags}")).out;
        assert!(graded.starts_with(&format!("{},solver,rules,", plain.lines().next().unwrap())));
        assert_says(&graded, &[",'=dee,contest,"]);
        let mut table = csv::Reader::from_reader(graded.as_bytes());
        assert_eq!(table.records().map(Result::unwrap).count(), rows);
    }
}

#[test]
fn strategies_keep_their_figures_beside_solvers_under_discovery_rules() {
    let folder = class();
    for flags in ["--json", "--json --per-level"] {
        let plain = run_line(folder.path(), &format!("tournament bend.ron winding.ron {flags}"));
        let mut rows =
            run_line(folder.path(), &format!("{CLASS} --rules discovery {flags}")).json();
        rows.retain(|row| row["strategy"] != "solver");
        assert_eq!(rows.len(), plain.json().len());
        for (row, plain) in rows.iter().zip(plain.json()) {
            for (field, value) in plain.as_object().unwrap() {
                assert_eq!(&row[field], value, "{field}");
            }
        }
    }
}

#[test]
fn the_hidden_goal_mean_comes_from_a_run_with_no_goal_that_ends_when_all_is_found() {
    let folder = class();
    let flags = "--rules discovery --strategy classic --json --per-level";
    let solvers = "--solver 'sh class/ada.sh' --solver 'sh class/bob.sh' --limit 999999999";
    let line = format!("tournament winding.ron --goal 1,0 {solvers} {flags}");
    let rows = run_line(folder.path(), &line).json();
    assert_eq!(column(&rows, "moves"), json!([1, 1, 1]));
    assert_eq!(column(&rows, "hidden_goal_mean"), json!([8.5, null, 8.5]));
    assert_eq!(column(&rows, "hidden_goals_found"), json!([16, 4, 16]));
    assert_says(rows[1]["trouble"].as_str().unwrap(), &["with no goal, it found 4 of 16 cells"]);
}

#[test]
fn one_that_cannot_start_has_a_row_and_makes_the_status_2() {
    let line = "tournament bend.ron --solver ./missing --solver '\"' --solver 'sh class/bob.sh'";
    let result = run_line(class().path(), &format!("{line} --json"));
    assert_eq!(result.status, 2);
    assert_eq!(column(&result.json(), "not_started"), json!([0, 1, 1]));
    assert_says(&result.err, &["./missing was not started:", "quote"]);
}

#[test]
fn without_levels_it_takes_the_built_in_ones_that_the_rules_allow() {
    let folder = class();
    for rules in ["contest", "discovery --strategy classic"] {
        let line = format!("tournament --solver 'sh class/bob.sh' --json --rules {rules}");
        let result = run_line(folder.path(), &line);
        assert_eq!(result.status, 0, "{}", result.err);
        assert!(result.json()[0]["levels"].as_u64() > Some(20));
    }
}

#[test]
fn waiting_solvers_do_not_hold_the_only_core() {
    // No run goes on until all three have started.
    let script = format!(
        r#": >"started.$$"; until [ "$(ls started.* | wc -l)" -ge 3 ]; do sleep 1; done; {DIRECT}"#
    );
    let folder = folder_of(&[("a", &script)]);
    let mut command = crate::program::program();
    command.args(["tournament", "bend.ron", "bend.ron", "bend.ron", "--solver", "sh a", "--json"]);
    command.args(["--timeout", "60"]).current_dir(&folder).env("RAYON_NUM_THREADS", "1");
    assert_eq!(finish(&mut command).json()[0]["reached"], 3);
}

#[test]
fn one_that_never_makes_a_request_is_not_started_on_every_level() {
    let folder = folder_of(&[("a", "echo >>starts; while :; do :; done")]);
    let mut command = crate::program::program();
    command.arg("tournament").args(["bend.ron"; 60]).args(["--solver", "sh a", "--json"]);
    command.args(["--timeout", "0.3"]).current_dir(&folder).env("RAYON_NUM_THREADS", "1");
    assert_eq!(finish(&mut command).json()[0]["ended_timeout"], 60);
    assert!(fs::read(folder.path().join("starts")).unwrap().len() < 40);
}

#[test]
fn stray_lines_on_standard_output_are_told_even_if_it_solves_the_maze() {
    let folder = folder_of(&[("a.sh", &format!("echo debugging; {DIRECT}"))]);
    let done = run_line(folder.path(), "tournament bend.ron --solver a.sh");
    assert_says(&(done.out + &done.err), &["It reached the goal.", "`debugging` got no reply"]);
}
