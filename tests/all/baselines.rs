//! `run` with seeds, diagonal sensors, the baseline strategies and the two games.

use serde_json::Value;

use crate::program::run;

fn json(line: &str) -> (i32, Value) {
    let result = run(format!("run --sensors grid --json {line}").split(' '));
    (result.status, result.json().remove(0))
}

#[test]
fn each_baseline_runs_under_its_name_and_only_flood_fill_is_told_the_goal() {
    for name in ["nearest", "depth-first", "wall-follower", "flood-fill", "random"] {
        let (status, report) = json(&format!("first-steps --strategy {name}"));
        assert!(status == 0 && report["strategy"] == name, "{report}");
        let summary = run(["run", "first-steps", "--sensors", "grid", "--strategy", name]).out;
        assert_eq!(summary.contains("told the goal"), name == "flood-fill");
    }
}

#[test]
fn a_seed_repeats_its_trail_and_a_bad_one_is_refused() {
    let trail = |seed: u64| json(&format!("halls --no-goal --seed {seed}")).1["trail"].clone();
    assert!(trail(1) == trail(1) && (2..6).any(|seed| trail(seed) != trail(1)));
    assert_eq!(json("halls --seed 7").1["seed"], 7);
    let result = run(["run", "halls", "--seed", "-1"]);
    assert!(result.status == 2 && result.err.contains("--seed"), "{}", result.err);
}

#[test]
fn diagonal_sensors_explore_open_ground_in_fewer_moves() {
    let moves = |flags: &str| json(&format!("halls --no-goal{flags}")).1["moves"].as_u64();
    assert!(moves(" --diagonal-sensors") < moves(""));
}

#[test]
fn only_a_game_that_is_won_is_a_success() {
    let ending = |line: &str| {
        let (status, report) = json(line);
        format!("{status} {}", report["outcome"].as_str().unwrap())
    };
    assert_eq!(ending("treasure-hunt"), "0 won");
    assert_eq!(ending("treasure-hunt --goal 11,8"), "1 lost");
    assert_eq!(ending("treasure-hunt --no-goal"), "0 explored");
    assert_eq!(ending("night-watch"), "1 caught");
}
