//! `generate`: its flags, its output, and the files that it leaves alone.

use std::fs;

use crate::program::{folder_with, run, run_in};

#[test]
fn every_algorithm_prints_a_level_that_the_ai_solves() {
    let names = ["backtracker", "prim", "wilson", "rooms", "caves", "pillars"];
    let tilings = [("square", ""), ("hex", " hexagons"), ("triangle", " triangles")];
    for (name, (tiling, cells)) in
        names.into_iter().flat_map(|name| tilings.map(|tiling| (name, tiling)))
    {
        let line = format!("generate --size 23x14 --seed 5 --algorithm {name} --tiling {tiling}");
        let made = run(line.split(' '));
        assert_eq!((made.status, made.err.as_str()), (0, ""));
        let folder = folder_with(&[("a.ron", &made.out)]);
        let checked = run_in(folder.path(), "check a.ron");
        let summary = format!("ok (23x14{cells}, 1 goal");
        assert!(checked.out.contains(&summary), "{}{}", checked.out, checked.err);
        let explored = run_in(folder.path(), "run a.ron --sensors grid --json");
        assert_eq!(explored.json()[0]["outcome"], "reached");
    }
}

#[test]
fn the_description_makes_a_random_level_again() {
    let make =
        || run(["generate", "--algorithm", "caves", "--loops", "0.35", "--tiling", "hex"]).out;
    let first = make();
    let (_, command) = first.split_once("again: path-discovery ").unwrap();
    assert_eq!(run(command.split('"').next().unwrap().split(' ')).out, first);
    assert_ne!(make(), first);
}

#[test]
fn a_random_seed_is_told_when_the_file_cannot_keep_it() {
    let result = run_in(folder_with(&[]).path(), "generate --output a.num");
    assert!(result.status == 0 && result.err.contains("--seed "), "{}", result.err);
}

#[test]
fn the_output_follows_its_extension_and_overwrites_only_by_force() {
    let folder = folder_with(&[("a.ron", "mine")]);
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let refused = run_in(folder.path(), "generate --seed 1 --output a.ron");
    assert!(refused.status == 2 && refused.err.contains("--force"), "{}", refused.err);
    assert_eq!(read("a.ron"), "mine");

    assert_eq!(run_in(folder.path(), "generate --seed 1 --output a.ron --force").status, 0);
    assert_eq!(read("a.ron"), run(["generate", "--seed", "1"]).out);
    assert_eq!(run_in(folder.path(), "generate --seed 1 --output a.txt").status, 0);
    assert!(read("a.txt").starts_with(['+', 'o']));

    for path in ["a.png", "absent/a.ron"] {
        let result = run_in(folder.path(), &format!("generate --output {path}"));
        assert!(result.status == 2 && result.err.contains(path), "{}", result.err);
        assert!(!folder.path().join(path).exists());
    }
}

#[test]
fn bad_values_name_what_is_allowed() {
    for (flag, values, cause) in [
        ("--size", &["16", "1x5", "5x2049", "-4x4", "axb", "4x4x4"][..], "from 2 to 2048"),
        ("--seed", &["-1", "1.5", "18446744073709551616"], "whole number"),
        ("--loops", &["NaN", "inf", "-0.1", "1.01", "20%"], "from 0 to 1"),
        ("--algorithm", &["kruskal"], "backtracker"),
        ("--tiling", &["octagon"], "triangle"),
    ] {
        for value in values {
            let result = run(["generate", flag, value]);
            assert_eq!((result.status, result.out.as_str()), (2, ""), "{flag} {value}");
            assert!(result.err.contains(cause), "{}", result.err);
        }
    }
}

#[test]
fn any_format_goes_to_standard_output_as_it_would_to_a_file() {
    let folder = folder_with(&[]);
    let printed = run_in(folder.path(), "generate --seed 3 --format num");
    assert_eq!(run_in(folder.path(), "generate --seed 3 -o a.num").status, 0);
    assert_eq!(printed.out, std::fs::read_to_string(folder.path().join("a.num")).unwrap());
    assert!(printed.err.contains("mms num cannot hold"), "{}", printed.err);
}
