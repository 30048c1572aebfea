//! `search` with a radius, and `compare --representations`.

use serde_json::{Value, json};

use crate::program::{Finished, folder_with, run_in};

const FILES: [(&str, &str); 2] =
    [("wall.txt", ".......\n...#...\n.S.#.G.\n...#...\n......."), ("shut.txt", "S#G")];

fn run(line: &str) -> Finished {
    run_in(folder_with(&FILES).path(), line)
}

fn found(line: &str) -> Value {
    let result = run(&format!("search {line} --json"));
    assert_eq!((result.status, result.err.as_str()), (0, ""), "{line}");
    result.json().remove(0)
}

fn is_near(number: &Value, expected: f64) -> bool {
    (number.as_f64().unwrap() - expected).abs() < 1e-6
}

#[test]
fn a_path_wraps_around_the_expanded_wall() {
    for representation in ["visibility", "navmesh"] {
        let line = found(&format!("wall.txt --representation {representation} --to 5,1"));
        assert_eq!(line["path"], json!([[1.5, 2.5], [2.75, 0.75], [4.25, 0.75], [5.5, 1.5]]));
        let length = 1.25f64.hypot(1.75) + 1.5 + 1.25f64.hypot(0.75);
        assert!(is_near(&line["length"], length) && is_near(&line["cost"], length), "{line}");
    }
}

#[test]
fn smoothing_alone_works_on_the_grid() {
    let line = found("wall.txt --smooth precise");
    assert_eq!(line["representation"], "grid");
    assert!(line["length"].as_f64().unwrap() < 8.0, "{line}");
    assert!(is_near(&found("wall.txt --radius 0.5 --algorithm jps")["length"], 8.0));
}

#[test]
fn the_two_small_graphs_give_their_known_answers() {
    let line = found("inconsistent-heuristic --representation waypoints");
    assert_eq!(line["waypoints"], json!(["A", "D", "B", "C", "E", "F"]));
    assert!(is_near(&line["cost"], 12.0));
    let line = found("next-hop --representation waypoints");
    assert_eq!(line["waypoints"], json!(["C", "B", "D", "E"]));
    assert!(is_near(&line["cost"], 6.5));
}

#[test]
fn estimates_for_the_level_s_goal_do_not_mislead_the_way_to_another() {
    let line = found("inconsistent-heuristic --representation waypoints --to 4,1");
    assert_eq!(line["waypoints"], json!(["A", "D", "B"]));
}

#[test]
fn actions_are_listed() {
    let line = found("moat --representation waypoints");
    assert_eq!(line["passages"], json!(["walk", "swim", "jump", "walk", "door"]));
    let text = run("search moat --representation waypoints").out;
    assert!(text.ends_with("A B -swim-> C -jump-> D E -door-> F\n"), "{text}");
}

#[test]
fn no_path_is_status_1() {
    let result = run("search shut.txt --representation navmesh --json");
    let line = &result.json()[0];
    assert_eq!((result.status, &line["cost"], &line["path"]), (1, &Value::Null, &json!([])));
    assert_eq!(run("compare shut.txt --representations").status, 1);
}

#[test]
fn the_table_has_a_row_for_each_representation() {
    let result = run("compare wall.txt --representations --json");
    let rows = result.json();
    let names: Vec<_> = rows.iter().map(|row| row["representation"].as_str().unwrap()).collect();
    assert_eq!(names, ["grid", "flooded", "waypoints", "visibility", "navmesh"]);
    assert_eq!((result.status, &rows[0]["nodes"], &rows[3]["nodes"]), (0, &json!(32), &json!(4)));
    assert!(is_near(&rows[3]["length"], 2.0 * 1.25f64.hypot(1.75) + 1.5));
    assert_eq!(rows[2]["error"], "the level has no waypoints");
    let text = run("compare courtyard --representations --radius 0.6 --smooth quick");
    assert_eq!((text.status, text.out.lines().count()), (0, 7), "{}", text.out);
}

#[test]
fn bad_requests_name_their_cause() {
    for (line, cause) in [
        ("search wall.txt --radius -1", "from 0 to 8"),
        ("search wall.txt --radius nan", "from 0 to 8"),
        ("search wall.txt --representation flooded --spacing 0", "from 0.1 to 64"),
        ("search wall.txt --radius 2", "the start (1, 2) is too near a wall"),
        ("compare wall.txt --representations --radius 2", "the start (1, 2) is too near a wall"),
        ("search wall.txt --representation waypoints", "no waypoints"),
        ("search wall.txt --representation navmesh --algorithm jps", "only on the grid"),
        ("search wall.txt --smooth quick --algorithm theta", "keeps no radius"),
        ("search wall.txt --smooth quick --scenarios a.scen", "cannot be used with"),
        ("search honeycomb --smooth quick", "only on squares"),
        ("compare honeycomb --representations", "only on squares"),
        ("compare wall.txt --radius 1", "--representations"),
    ] {
        let result = run(line);
        assert!(result.status == 2 && result.err.contains(cause), "{line}: {}", result.err);
    }
}
