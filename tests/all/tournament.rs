//! `tournament`.

use std::fs;

use serde_json::{Value, json};

use crate::program::{finish, folder_with, program, run, run_in};

/// Its three hidden goals take 1, 2 and 3 moves.
const CORRIDOR: &str = r#"(facing: East, map: ["S..G"])"#;
/// `published` never looks behind the start.
const BEHIND: &str = r#"(map: [".", "S", "G"])"#;
const SEALED: &str = r#"(facing: East, map: ["S.#G"])"#;

fn column<'a>(rows: &'a [Value], key: &str) -> Vec<&'a str> {
    rows.iter().map(|row| row[key].as_str().unwrap()).collect()
}

#[test]
fn standings_hold_the_means_and_the_outcomes() {
    let folder = folder_with(&[("a.ron", CORRIDOR), ("b.ron", SEALED)]);
    let result = run_in(folder.path(), "tournament . --strategy classic --json");
    assert_eq!((result.status, result.err.as_str()), (0, ""));
    let expected = json!({
        "strategy": "classic", "told_the_goal": false, "levels": 2, "covered": 2,
        "hidden_goal_mean": 1.5, "against_classic": 0.0, "moves_to_goal": 3.0,
        "reached": 1, "explored": 0, "unreachable": 1, "gave_up": 0,
    });
    assert_eq!(result.json(), [expected]);
}

#[test]
fn a_score_agrees_with_run() {
    let flags = ["cycles", "--strategy=scout", "--seed=3", "--json"];
    let score = &run(["tournament", "--per-level"].iter().chain(&flags)).json()[0];
    let report = &run(["run", "--sensors=grid"].iter().chain(&flags)).json()[0];
    for key in ["level", "strategy", "outcome", "moves"] {
        assert_eq!(score[key], report[key], "{key}");
    }
}

#[test]
fn neither_giving_up_nor_being_told_the_goal_wins_a_place() {
    let folder = folder_with(&[("a.ron", CORRIDOR), ("b.ron", BEHIND)]);
    let line = "tournament . --strategy flood-fill,published,classic,classic";
    let rows = run_in(folder.path(), &format!("{line} --json")).json();
    assert_eq!(column(&rows, "strategy"), ["classic", "published", "flood-fill"]);
    assert_eq!((&rows[1]["covered"], &rows[1]["gave_up"]), (&json!(1), &json!(1)));
    assert_eq!(
        (&rows[1]["against_classic"], &rows[2]["told_the_goal"]),
        (&json!(0.0), &json!(true))
    );
    let table = run_in(folder.path(), line).out;
    assert!(table.contains("flood-fill *") && table.contains("* Was told"), "{table}");
    assert!(!table.contains("classic *"), "{table}");
}

#[test]
fn every_strategy_takes_part_and_the_number_of_cores_changes_nothing() {
    let on = |threads| {
        let arguments = ["tournament", "cycles", "wormholes", "choices", "--per-level", "--json"];
        finish(program().env("RAYON_NUM_THREADS", threads).args(arguments)).json()
    };
    let rows = on("1");
    let released = "classic published scout nearest depth-first wall-follower flood-fill random";
    for strategy in released.split(' ') {
        assert_eq!(rows.iter().filter(|row| row["strategy"] == strategy).count(), 3, "{strategy}");
    }
    assert_eq!(rows, on("4"));
}

#[test]
fn with_no_level_it_takes_the_built_in_ones() {
    let rows = run(["tournament", "--strategy=classic", "--per-level", "--json"]).json();
    assert!(["cycles", "the-citadel"].iter().all(|name| column(&rows, "level").contains(name)));
}

#[test]
fn folders_are_read_in_order_and_bad_files_are_named_and_lose_nothing() {
    let folder = folder_with(&[
        ("z.ron", CORRIDOR),
        ("broken.ron", "(map: ["),
        ("ends.map", "type octile\nheight 1\nwidth 3\nmap\n...\n"),
        ("notes.md", "no level"),
        (".hidden.ron", "no level"),
    ]);
    for name in ["inner", "empty"] {
        fs::create_dir(folder.path().join(name)).unwrap();
    }
    fs::write(folder.path().join("inner/a.RON"), CORRIDOR).unwrap();
    let line = "tournament . empty missing.ron --strategy scout --per-level --json";
    let result = run_in(folder.path(), line);
    assert_eq!(result.status, 2);
    let rows = result.json();
    let names: Vec<_> = column(&rows, "level").iter().map(|name| name.replace('\\', "/")).collect();
    assert_eq!(names, ["./inner/a.RON", "./z.ron"]);
    for words in ["broken.ron", "ends.map", "has no start", "holds no levels", "missing.ron"] {
        assert!(result.err.contains(words), "{words}: {}", result.err);
    }
    assert!(
        result.err.contains("1 other file: notes.md") && !result.err.contains("hidden"),
        "{}",
        result.err
    );
}

#[cfg(unix)]
#[test]
fn a_link_back_to_the_folder_is_not_followed() {
    let folder = folder_with(&[("a.ron", CORRIDOR)]);
    std::os::unix::fs::symlink(".", folder.path().join("again")).unwrap();
    let result = run_in(folder.path(), "tournament . --strategy classic --json");
    assert_eq!((result.status, &result.json()[0]["levels"]), (0, &json!(1)));
}

#[cfg(unix)]
#[test]
fn names_stay_text_in_csv_and_in_the_terminal() {
    let folder = folder_with(&[("=1+1,\"x\".ron", CORRIDOR), ("a\u{1b}[2J\nb.ron", CORRIDOR)]);
    let line = "tournament =1+1,\"x\".ron a\u{1b}[2J\nb.ron --strategy classic --per-level";
    let expected = "\u{feff}\
        level,strategy,told_the_goal,hidden_goal_mean,hidden_goals,hidden_goals_found,outcome,moves,cost\n\
        \"'=1+1,\"\"x\"\".ron\",classic,false,2.0,3,3,reached,3,3.0\n\
        a\u{fffd}[2J b.ron,classic,false,2.0,3,3,reached,3,3.0\n";
    assert_eq!(run_in(folder.path(), &format!("{line} --csv")).out, expected);
    assert!(run_in(folder.path(), line).out.ends_with("  a\u{fffd}[2J b.ron\n"));
}

#[test]
fn wrong_flags_are_usage_errors() {
    for (flags, words) in
        [(["--strategy", "scuot"], "scout"), (["--csv", "--json"], "cannot be used")]
    {
        let result = run(["tournament", "cycles"].iter().chain(&flags));
        assert_eq!((result.status, result.out.as_str()), (2, ""));
        assert!(result.err.contains(words), "{}", result.err);
    }
}
