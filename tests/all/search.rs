//! `search` and `compare`.

use serde_json::{Value, json};

use crate::program::{Finished, folder_with, run_in};

const FILES: [(&str, &str); 5] = [
    ("wall.txt", ".......\n...#...\n.S.#.G.\n...#...\n......."),
    ("corner.txt", "S#\n#G"),
    ("aimless.txt", "S.."),
    ("swamp.ron", "(terrain: {'~': (cost: 9)}, map: [\"S~G\", \"...\"])"),
    ("a.map", "type octile\nheight 2\nwidth 3\nmap\n...\n..@\n"),
];

fn run(line: &str) -> Finished {
    run_in(folder_with(&FILES).path(), line)
}

fn with_scenarios(text: &str, flags: &str) -> Finished {
    let folder = folder_with(&[FILES[4], ("a.scen", text)]);
    run_in(folder.path(), format!("search a.map --scenarios a.scen {flags}").trim_end())
}

fn costs(line: &Value, expected: f64) -> bool {
    (line["cost"].as_f64().unwrap() - expected).abs() < 1e-3
}

#[test]
fn around_a_wall() {
    let line = "search wall.txt --diagonals no-corners --heuristic manhattan";
    let result = run(&format!("{line} --json"));
    let found = &result.json()[0];
    assert!(result.status == 0 && result.err.starts_with("warning:"), "{}", result.err);
    assert!(result.out.starts_with(r#"{"algorithm":"astar","found":true,"cost":"#));
    assert!(costs(found, 4.0 + 2.0 * 2f64.sqrt()));
    assert_eq!((&found["path"][0], &found["path"][6]), (&json!([1, 2]), &json!([5, 2])));
    assert!(run(line).out.contains("from (1, 2) to (5, 2): cost 6.828, 6 steps"));
    let plain = run("search wall.txt --json");
    assert!(costs(&plain.json()[0], 8.0) && plain.err.is_empty());
}

#[test]
fn flags_and_the_kind_of_map_set_the_rules() {
    for (line, cost) in [
        ("corner.txt --diagonals always", 2f64.sqrt()),
        ("a.map --from 0,0 --to 1,1", 2f64.sqrt()),
        ("wall.txt --to 1,2", 0.0),
        ("wall.txt --turn-penalty 0.5", 9.0),
        ("swamp.ron", 4.0),
        ("swamp.ron --skip-dead-ends", 4.0),
        ("swamp.ron --algorithm hierarchical", 4.0),
        ("swamp.ron --algorithm sma --memory 5", 4.0),
        ("swamp.ron --algorithm sma --memory 4", 10.0),
        ("swamp.ron --algorithm breadth-first", 10.0),
    ] {
        let result = run(&format!("search {line} --json"));
        assert!(result.status == 0 && costs(&result.json()[0], cost), "{line}: {}", result.out);
    }
}

#[test]
fn a_flag_that_changes_nothing_earns_a_warning() {
    let result = run("search wall.txt --algorithm dijkstra --weight 2");
    assert!(result.status == 0 && result.err.contains("uses no heuristic"), "{}", result.err);
}

#[test]
fn no_path_is_status_1() {
    for (flag, cost, path) in
        [("", json!(null), json!([])), (" --closest", json!(0.0), json!([[0, 0]]))]
    {
        let result = run(&format!("search corner.txt --json{flag}"));
        let line = &result.json()[0];
        assert_eq!((result.status, &line["found"]), (1, &json!(false)));
        assert_eq!((&line["cost"], &line["path"]), (&cost, &path));
    }
    assert_eq!(run("compare corner.txt").status, 1);
}

#[test]
fn a_path_too_long_for_the_memory_is_status_1() {
    let line = "search swamp.ron --algorithm sma --memory 2";
    let result = run(line);
    assert!(result.status == 1 && result.out.contains("fits in"), "{}", result.out);
    assert_eq!(run(&format!("{line} --json")).json()[0]["found"], false);
}

#[test]
fn bad_input_is_status_2_with_its_cause() {
    for (line, cause) in [
        ("search wall.txt --from 3,1", "(3, 1) is solid"),
        ("search wall.txt --to -1,0", "(-1, 0) is outside"),
        ("search aimless.txt", "no goal"),
        ("compare aimless.txt", "no goal"),
        ("search a.map --from 0,0", "no start or goal"),
        ("search swamp.ron --algorithm jps", "terrain"),
        ("search wall.txt --algorithm hierarchical --turn-penalty 1", "turn penalty"),
        ("search wall.txt --algorithm sma --memory 0", "from 1 up"),
        ("search wall.txt --weight NaN", "from 1 to"),
        ("search wall.txt --turn-penalty -1", "from 0 to"),
        ("search a.map --scenarios none.scen", "no such file"),
        ("search a.map --scenarios a.map", "version 1"),
    ] {
        let result = run(line);
        assert!(
            result.status == 2 && result.out.is_empty() && result.err.contains(cause),
            "{line}: {}",
            result.err
        );
    }
}

#[test]
fn scenarios_are_checked_in_order_and_a_solid_end_stops_no_other() {
    let good = "version 1.0\r\n\r\n0\told maps/b.map\t3\t2\t0\t0\t1\t1\t1.41\r\n";
    let result = with_scenarios(good, "");
    assert!(result.status == 0 && result.out.contains("1 of 1 scenario match"), "{}", result.err);
    assert_eq!(with_scenarios(&good.replace("version 1.0", ""), "").status, 0);
    assert!(with_scenarios(&good.replace("\t3", "\t4"), "").err.contains("4x2"));

    let missed = format!("{good}0 a.map 3 2 0 0 2 0 2.02");
    assert_eq!(with_scenarios(&missed, "").status, 1);
    assert_eq!(with_scenarios(&missed, "--algorithm greedy").status, 0);

    let result =
        with_scenarios(&format!("{good}0 a.map 3 2 2 1 0 0 1\n0 a.map 3 2 0 0 2 0 2"), "--json");
    let [first, solid, last] = &result.json()[..] else { panic!("{}", result.out) };
    assert!(result.status == 2 && result.err.contains("a.scen:4"), "{}", result.err);
    assert!(
        first["expected"] == 1.41 && first["micros"].is_number() && first.get("path").is_none()
    );
    assert!(solid["error"] == "the start (2, 1) is solid" && costs(last, 2.0));
}

#[test]
fn swamp_is_open_and_water_joins_only_water() {
    let folder = folder_with(&[("b.map", "type octile\nheight 2\nwidth 4\nmap\nS.GT\nWWWO\n")]);
    for (ends, status) in
        [("0,0 --to 2,0", 0), ("0,1 --to 2,1", 0), ("0,0 --to 1,1", 1), ("0,0 --to 3,0", 2)]
    {
        let result = run_in(folder.path(), &format!("search b.map --from {ends} --json"));
        assert_eq!(result.status, status, "{ends}: {}", result.err);
        assert!(status != 0 || costs(&result.json()[0], 2.0));
    }
}

#[test]
fn a_bad_scenario_file_is_refused_with_the_place() {
    for (text, cause, place) in [
        ("version 2\n", "version 1", "1:1"),
        ("0 a.map 3 2 0 0 1 1", "8 of", "1:20"),
        ("version 1\n", "no scenarios", "1:1"),
        ("version 1\n0 a.map 3 2 0 0 1 1", "8 of", "2:20"),
        ("version 1\n0 a.map 3 2 0 0 1 1 1 1", "more than 9", "2:23"),
        ("version 1\n0 a.map 3 2 x 0 1 1 1", "`x` is not", "2:13"),
        ("version 1\n0 a.map 3 2 0 0 1 1 NaN", "`NaN` is not", "2:21"),
    ] {
        let Finished { status, err, .. } = with_scenarios(text, "");
        assert!(
            status == 2 && err.contains(cause) && err.contains(&format!("a.scen:{place}")),
            "{err}"
        );
    }
}

#[test]
fn compare_agrees_with_run_and_search() {
    let rows = run("compare swamp.ron --json").json();
    let explored = &run("run swamp.ron --sensors grid --json").json()[0];
    assert_eq!(
        (&rows[0]["moves"], &rows[0]["visited"]),
        (&explored["moves"], &explored["visited"])
    );
    for (row, name) in rows[1..5].iter().zip(["breadth-first", "depth-first", "dijkstra", "astar"])
    {
        let found = &run(&format!("search swamp.ron --json --algorithm {name}")).json()[0];
        assert_eq!((&row["visited"], &row["cost"]), (&found["expanded"], &found["cost"]));
    }
    assert!(run("compare swamp.ron").out.contains("Had to know"));
}

#[test]
fn hexagons_and_triangles_are_searched_and_compared() {
    for tiling in ["hex", "triangle"] {
        let made = run(&format!("generate --tiling {tiling} --seed 3 --loops 0.2"));
        let folder = folder_with(&[("a.ron", &made.out)]);
        let run = |line: &str| run_in(folder.path(), line);
        let explored = &run("run a.ron --sensors grid --json").json()[0];
        let shortest = explored["shortest"].as_f64().unwrap();
        for name in ["astar", "dijkstra", "bidirectional", "ida", "breadth-first"] {
            assert!(costs(
                &run(&format!("search a.ron --json --algorithm {name}")).json()[0],
                shortest
            ));
        }
        let rows = run("compare a.ron --json").json();
        assert!(costs(&rows[0], explored["moves"].as_f64().unwrap()) && costs(&rows[4], shortest));
        for flag in ["--algorithm jps", "--diagonals always", "--heuristic octile"] {
            let refused = run(&format!("search a.ron {flag}"));
            assert!(refused.status == 2 && refused.err.contains("squares"), "{}", refused.err);
        }
    }
}

#[test]
fn doors_stand_open_and_one_goal_is_enough() {
    let level = "(goal_rule: All, doors: [(cell: (0, 0), side: East)], map: [\"S.GG\"])";
    let folder = folder_with(&[("a.ron", level)]);
    for command in ["search", "compare"] {
        let result = run_in(folder.path(), &format!("{command} a.ron --json"));
        assert!(
            result.err.contains("always open") && result.err.contains("every goal"),
            "{}",
            result.err
        );
        assert!(result.status == 0 && result.json().iter().all(|line| costs(line, 2.0)));
    }
    assert!(run_in(folder.path(), "check a.ron").out.contains("shortest route 7 moves"));
}

#[test]
fn a_flag_that_the_search_cannot_use_gets_a_warning() {
    let folder = folder_with(&[("a.ron", "(map: [\"S..G\"])")]);
    let warnings = |flags: &str| run_in(folder.path(), &format!("search a.ron {flags}")).err;
    assert!(warnings("--algorithm jps --skip-dead-ends").contains("jps cannot skip dead ends"));
    assert!(warnings("--memory 9").contains("only `--algorithm sma`"));
    assert_eq!(warnings("--algorithm sma --memory 9 --skip-dead-ends"), "");
}

#[test]
fn closest_takes_a_solid_goal_for_one_that_is_walled_off() {
    let folder = folder_with(&[("a.txt", "S....#.\n.##..#.\n...####\n.....##\n")]);
    let search = |flags: &str| run_in(folder.path(), &format!("search a.txt --json {flags}"));
    let end = |flags: &str| {
        let finished = search(&format!("--to 5,2 --closest {flags}"));
        let line = &finished.json()[0];
        assert_eq!((finished.status, &line["found"]), (1, &json!(false)), "{flags}");
        line["path"].as_array().unwrap().last().unwrap().clone()
    };
    for algorithm in "astar dijkstra breadth-first depth-first greedy bidirectional ida jps theta hierarchical sma".split(' ') {
        assert_eq!(end(&format!("--algorithm {algorithm}")), json!([4, 1]), "{algorithm}");
    }
    // A route on a graph ends at the nearest node, which need not be a cell's centre.
    for representation in ["grid", "flooded", "visibility", "navmesh"] {
        let end = end(&format!("--representation {representation}"));
        let [x, y] = [0, 1].map(|axis| end[axis].as_f64().unwrap());
        assert!((x - 5.5).hypot(y - 2.5) < 3.0, "{representation} ends at {end}");
    }
    for flags in ["--to 5,2", "--to 9,9 --closest", "--from 5,2 --to 0,0 --closest"] {
        assert_eq!(search(flags).status, 2, "{flags}");
    }
    let scenario = "version 1\n0\ta.map\t3\t2\t0\t0\t2\t1\t2\n";
    assert_eq!(with_scenarios(scenario, "--closest").status, 1);
}
