//! The terminal commands: their output, their streams and their exit statuses.

use crate::program::{folder_with, run, run_in};

const FORK: &str = r#"(map: [
    "+---+---+---+",
    "| G     |   |",
    "+---+   +   +",
    "| S         |",
    "+---+---+---+",
])"#;

#[test]
fn run_prints_the_promised_json() {
    let folder = folder_with(&[("first.ron", FORK)]);
    let result = run_in(folder.path(), "run first.ron --sensors grid --json");
    let expected = concat!(
        r#"{"level":"first.ron","strategy":"classic","sensors":"grid","outcome":"reached","moves":7,"#,
        r#""turns":7,"visited":6,"reachable":6,"mapped":14,"shortest":3,"#,
        r#""trail":[[0,1],[1,1],[2,1],[2,0],[2,1],[1,1],[1,0],[0,0]]}"#,
        "\n"
    );
    assert_eq!((result.status, result.out.as_str(), result.err.as_str()), (0, expected, ""));
}

#[test]
fn run_draws_only_what_was_discovered_and_no_colour_into_a_pipe() {
    let folder = folder_with(&[("a.ron", r#"(facing: East, map: ["S.G", "..."])"#)]);
    let result = run_in(folder.path(), "run a.ron");
    let map = "+---+---+   +\n  S   *   G |\n+   +   +   +\n  .   .\n+---+---+   +\n";
    assert!(result.out.contains(map) && !result.out.contains('\x1b'), "{}", result.out);
    assert!(result.out.contains("Goal reached. It took 2 moves"));
}

#[test]
fn one_bad_level_does_not_stop_the_rest_and_the_highest_status_wins() {
    assert_eq!(run(["run", "choices", "sealed"]).status, 1);
    let result = run(["run", "--json", "sealed", "chioces", "pocket"]);
    let levels: Vec<_> = result.json().iter().map(|line| line["level"].clone()).collect();
    assert_eq!((result.status, levels), (2, vec!["sealed".into(), "pocket".into()]));
    assert!(result.err.contains("did you mean `choices`?"), "{}", result.err);
}

#[test]
fn flags_replace_the_levels_own_settings() {
    let json = |flags: &str| run(format!("run pocket --json {flags}").split(' ')).json().remove(0);
    assert_eq!(json("--start 1,1 --goal 3,1")["trail"].to_string(), "[[1,1],[2,1],[3,1]]");
    assert_eq!(json("--no-goal")["outcome"], "explored");
    assert!(json("--no-goal")["shortest"].is_null());
    assert!(json("--depth 1")["mapped"].as_u64() < json("--depth 8")["mapped"].as_u64());
}

#[test]
fn bad_flags_name_the_cause() {
    for (flags, cause) in [
        ("--start 0,0", "--start (0, 0) is solid"),
        ("--goal -1,4", "--goal (-1, 4) is outside"),
        ("--goal 7", "X,Y"),
        ("--depth 65", "from 1 to 64"),
        ("--strategy clasic", "classic"),
        ("--seed -1", "whole number from 0"),
    ] {
        let result = run(format!("run pocket {flags}").split(' '));
        assert!(
            result.status == 2 && result.out.is_empty() && result.err.contains(cause),
            "{}",
            result.err
        );
    }
}

#[test]
fn check_passes_with_a_warning_and_fails_with_an_error() {
    let warned = run(["check", "sealed"]);
    assert!(warned.status == 0 && warned.err.contains("cannot be reached"), "{}", warned.err);
    let folder = folder_with(&[("a.ron", "(\n    facng: East,\n    map: [\"S\"],\n)")]);
    let failed = run_in(folder.path(), "check a.ron");
    assert_eq!(failed.status, 2);
    for part in ["a.ron:2:5", "    facng: East,", "did you mean `facing`?"] {
        assert!(failed.err.contains(part), "{}", failed.err);
    }
}

#[test]
fn every_listed_level_can_be_checked_by_name() {
    let listing = run(["levels"]).out;
    let names: Vec<&str> = listing.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(names.len() >= 6);
    assert_eq!(run(["check"].iter().chain(&names)).status, 0);
}

#[test]
fn levels_gives_each_level_once_with_its_chapter_and_star_limits() {
    let rows = run(["levels", "--json"]).json();
    let row = |id: &str| rows.iter().filter(|row| row["level"] == id).collect::<Vec<_>>();
    let first = serde_json::json!({"level": "first-light", "name": "First light",
        "chapter": "First light", "three_stars": 7, "two_stars": 14, "clue": null});
    assert_eq!(row("first-light"), [&first]);
    assert!(row("night-watch").len() == 1 && row("the-citadel")[0]["chapter"].is_null());
    assert_eq!(rows.iter().filter(|row| row["chapter"].is_string()).count(), 24);

    // A folder keeps its meaning when a level of its name has been added since.
    let folder = folder_with(&[]);
    std::fs::create_dir(folder.path().join("daily")).unwrap();
    std::fs::write(folder.path().join("daily/a.ron"), r#"(par: 6, map: ["S..G"])"#).unwrap();
    let own = run_in(folder.path(), "levels daily --json").json();
    assert_eq!(
        (own.len(), &own[0]["three_stars"], &own[0]["two_stars"]),
        (1, &6.into(), &8.into())
    );
    let wrong = run(["levels", "daily-2027-02-30"]);
    assert!(wrong.status == 2 && wrong.err.contains("named by its date"), "{}", wrong.err);
}

#[test]
fn help_has_examples_and_version_has_the_number() {
    assert!(run(["--help"]).out.contains("path-discovery watch cycles"));
    assert!(run(["--version"]).out.contains(env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_level_without_a_command_and_an_unknown_level_each_get_a_tip() {
    let folder = folder_with(&[("a.ron", FORK)]);
    for (line, tip) in [
        ("a.ron", "path-discovery watch a.ron"),
        ("cycles", "path-discovery watch cycles"),
        ("run nowhere", "`path-discovery levels` lists"),
    ] {
        let result = run_in(folder.path(), line);
        assert!(result.status == 2 && result.err.contains(tip), "{}", result.err);
    }
}

#[test]
fn names_take_any_case_and_the_ends_either_pair_of_flags() {
    for (loose, exact) in [
        (
            "run pocket --strategy Scout --from 1,1 --to 3,1",
            "run pocket --strategy scout --start 1,1 --goal 3,1",
        ),
        (
            "search pocket --algorithm JPS --start 1,1 --goal 3,1",
            "search pocket --algorithm jps --from 1,1 --to 3,1",
        ),
    ] {
        let [loose, exact] = [loose, exact].map(|line| run(line.split(' ')));
        assert_eq!((loose.status, loose.out), (0, exact.out), "{}", loose.err);
    }
}

#[cfg(any(target_os = "linux", not(feature = "game")))]
#[test]
fn with_no_display_the_bare_command_runs_in_the_terminal_and_watch_refuses() {
    let bare = run([""; 0]);
    assert!(bare.status == 0 && bare.out.contains("Goal reached"), "{}", bare.err);
    assert!(bare.err.starts_with("No window can open") && bare.err.lines().count() == 1);
    let watch = run(["watch"]);
    assert!(watch.status == 2 && watch.err.contains("help:"), "{}", watch.err);
}

#[cfg(feature = "game")]
pub fn assert_sensors_agree(levels: &[String]) {
    for depth in ["1", "3", "8"] {
        let [physics, grid] = ["physics", "grid"].map(|sensors| {
            let flags = ["run", "--json", "--depth", depth, "--sensors", sensors];
            let mut lines = run(flags.into_iter().chain(levels.iter().map(String::as_str))).json();
            for line in &mut lines {
                assert_eq!(line["sensors"].take(), sensors);
            }
            lines
        });
        assert_eq!(physics.len(), levels.len());
        assert!(physics == grid, "the runs differ at depth {depth}");
    }
}

#[cfg(feature = "game")]
#[test]
fn physics_and_grid_sensors_agree_on_every_builtin_level() {
    let listing = run(["levels"]).out;
    let names = listing.lines().filter_map(|line| line.split(' ').next());
    assert_sensors_agree(&names.map(String::from).collect::<Vec<_>>());
}
