//! `run --solver` with solvers that behave.

use serde_json::json;

use super::{DIRECT, FOLLOWER, assert_says, folder_of, run_line};

#[test]
fn json_has_the_usual_fields_and_then_the_solvers() {
    let folder = folder_of(&[("a", &format!("ask 'moveForward 0'; {DIRECT}"))]);
    let result = run_line(folder.path(), "run bend.ron --solver 'sh a' --json");
    assert_eq!((result.status, result.err.as_str()), (0, ""));
    let expected = json!({
        "level": "bend.ron", "strategy": "solver", "sensors": "grid", "outcome": "reached",
        "moves": 2, "turns": 1, "visited": 3, "reachable": 5, "mapped": 11, "shortest": 2,
        "trail": [[0, 2], [0, 1], [1, 1]],
        "solver": "sh a", "rules": "contest", "ended": "exited", "crashes": 1,
        "score": 5.5, "lowest_score": 5.5,
        "stats": {
            "total-distance": 4.0, "total-turns": 1.0, "total-effective-distance": 4.0,
            "current-run-distance": 4.0, "current-run-turns": 1.0,
            "current-run-effective-distance": 4.0,
            "best-run-distance": 4.0, "best-run-turns": 1.0, "best-run-effective-distance": 4.0,
            "score": 5.5,
        },
    });
    assert_eq!(result.json(), [expected]);

    let result = run_line(folder.path(), "run bend.ron --solver 'sh a' --json --rules discovery");
    let line = &result.json()[0];
    assert_eq!((result.status, &line["ended"], line.get("score")), (0, &json!("goal"), None));
}

#[test]
fn the_summary_shows_the_trail_the_crashes_and_the_bad_requests() {
    let script = "echo turnright; ask 'moveForward 9'; printf 'lost \\033[2J\\n' >&2";
    let result = run_line(folder_of(&[("a", script)]).path(), "run winding.ron --solver 'sh a'");
    assert_eq!(result.status, 1);
    assert_says(
        &result.out,
        &[
            "(5x5, solver `sh a`, contest rules)",
            "| @       G         |",
            "| * |### ### ### ###",
            "Goal not reached. It exited with status 0.",
            "Did you mean `turnRight`?",
            "`crash` once, after 2 moves, in its cell (0, 2).",
            "score 2000",
        ],
    );
    assert_says(&result.err, &["contest rules ignore the level's marks", "| lost \u{fffd}[2J"]);
}

#[test]
fn the_status_goes_by_the_outcome_unless_the_solver_fails() {
    let failing = format!("{DIRECT}; echo broken >&2; exit 3");
    let folder = folder_of(&[("follower", FOLLOWER), ("failing", &failing), ("idle", "")]);
    for (flags, status, outcome, ended) in [
        ("'sh follower' --limit 100", 0, "reached", "limit"),
        ("'sh follower' --limit 2", 1, "gave-up", "limit"),
        ("'sh follower' --limit 100 --no-goal", 0, "explored", "limit"),
        ("'sh failing'", 1, "reached", "failed"),
        ("'sh idle'", 1, "gave-up", "exited"),
        ("'sh idle' --goal 0,2 --rules discovery", 0, "reached", "goal"),
    ] {
        let result = run_line(folder.path(), &format!("run bend.ron --json --solver {flags}"));
        let line = &result.json()[0];
        assert_eq!(
            (result.status, &line["outcome"], &line["ended"]),
            (status, &json!(outcome), &json!(ended)),
            "{flags}"
        );
        assert_eq!(result.err.contains("| broken"), ended == "failed", "{flags}");
    }
}

#[test]
fn only_discovery_rules_need_a_start_in_the_file() {
    let folder = folder_of(&[("sub/a", DIRECT)]);
    let map = "type octile\nheight 3\nwidth 3\nmap\n...\n...\n...\n";
    std::fs::write(folder.path().join("open.map"), map).unwrap();
    let line = "run open.map --solver 'sh a' --solver-dir sub";
    let contest = run_line(folder.path(), line);
    assert_eq!((contest.status, contest.err.as_str()), (0, ""));
    let discovery = run_line(folder.path(), &format!("{line} --rules discovery"));
    assert_eq!(discovery.status, 2);
    assert_says(&discovery.err, &["has no start", "--start"]);
}

#[test]
fn what_cannot_apply_or_start_is_refused_once() {
    let folder = folder_of(&[("a", DIRECT)]);
    for (line, phrase) in [
        ("run bend.ron --rules contest", "required"),
        ("run bend.ron --solver 'sh a' --strategy scout", "cannot be used with"),
        ("run bend.ron --solver 'sh a' --seed 1", "cannot be used with"),
        ("run bend.ron --solver 'sh a' --diagonal-sensors", "cannot be used with"),
        ("run bend.ron --solver 'sh a' --sensors physics", "grid sensors"),
        ("run bend.ron --solver 'sh a' --depth 2", "`--depth` has no meaning"),
        ("run bend.ron bend.ron --solver 'sh a' --start 0,0", "`--start` has no meaning"),
        ("run bend.ron bend.ron --solver ./no-such-solver", "no-such-solver"),
        ("tournament --timeout 3", "required"),
        ("tournament --solver 'sh a' --strategy scout", "`--strategy` has no meaning"),
        ("tournament --solver 'sh a' --seed 1", "`--seed` has no meaning"),
        ("tournament --solvers no-such-folder", "no-such-folder"),
    ] {
        let result = run_line(folder.path(), line);
        assert_eq!((result.status, result.out.as_str()), (2, ""), "{line}");
        assert_eq!(result.err.matches("error: ").count(), 1, "{line}: {}", result.err);
        assert_says(&result.err, &[phrase]);
    }
}

#[test]
fn the_log_of_a_good_run_shows_only_when_asked_for() {
    let folder = folder_of(&[("a.sh", &format!("printf 'he\\033llo\\n' >&2; {DIRECT}"))]);
    assert_eq!(run_line(folder.path(), "run bend.ron --solver a.sh").err, "");
    assert_eq!(run_line(folder.path(), "run bend.ron --solver a.sh --log").err, "he\u{fffd}llo\n");
}

#[test]
fn a_failure_after_a_refusal_names_the_request() {
    let folder = folder_of(&[("a.sh", "ask mazeWidth; exit 1")]);
    let done = run_line(folder.path(), "run bend.ron --solver a.sh --rules discovery");
    assert_says(&done.out, &["answered `mazeWidth` with `refused`"]);
}
