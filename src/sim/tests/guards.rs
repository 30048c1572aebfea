//! How guards patrol, hear, see and catch.

use super::{games::go_to, *};
use crate::level::Guard;

/// A run with one guard. Spaces separate the rows of `map`.
fn guarded(map: &str, patrol: &[(i32, i32)]) -> Run {
    let rows: Vec<&str> = map.split(' ').collect();
    let mut level = level(&format!("(facing: East, map: {rows:?})"));
    level.guards.push(Guard { patrol: patrol.iter().map(|&(x, y)| Cell::new(x, y)).collect() });
    Run::new(Arc::new(level), Strategy::Classic)
}

fn step_east(run: &mut Run) {
    go_to(run, Cell::new(run.cell().x + 1, run.cell().y));
}

#[test]
fn a_guard_finds_its_posts_through_unknown_ground_and_skips_one_that_is_walled_in() {
    let mut run = guarded("S#.#.#. ##.#.## ##...##", &[(2, 0), (6, 0), (4, 0)]);
    (0..100).for_each(|_| _ = run.wait());
    let mut posts: Vec<i32> =
        run.guards()[0].trail().iter().filter(|cell| cell.y == 0).map(|cell| cell.x).collect();
    posts.dedup();
    assert_eq!(posts[..4], [2, 4, 2, 4]);
}

#[test]
fn running_is_heard_through_walls_within_hearing_and_sneaking_is_not() {
    let start = guarded("S....... ######## #######.", &[(7, 2)]);
    let (mut runner, mut sneak) = (start.clone(), start);
    for x in 1..8 {
        step_east(&mut runner);
        assert_eq!(runner.noise(), Some(runner.cell()));
        assert_eq!(runner.guards()[0].mood() != Mood::Patrolling, 7 - x + 2 <= HEARING);
        sneak.wait();
        step_east(&mut sneak);
        assert_eq!((sneak.noise(), sneak.guards()[0].mood()), (None, Mood::Patrolling));
    }
}

#[test]
fn a_guard_finds_its_way_to_a_noise_looks_around_and_goes_back() {
    // The noise is three cells from the guard, and nine steps. The main agent sneaks off east.
    let mut run = guarded("...S....... .########## ....#######", &[(3, 2)]);
    step_east(&mut run);
    let (noise, mut moods) = (run.cell(), Vec::new());
    assert!(!run.guards()[0].node_at(noise).is_reachable());
    for time in 0..60 {
        moods.push(run.guards()[0].mood());
        if time % 2 == 1 && run.cell().x < 10 {
            step_east(&mut run);
        } else {
            run.wait();
        }
    }
    moods.dedup();
    assert_eq!(moods, [Mood::Investigating, Mood::Searching, Mood::Patrolling]);
    assert!(run.guards()[0].trail().contains(&noise));
    assert_eq!(run.guards()[0].cell(), Cell::new(3, 2));
}

#[test]
fn a_guard_catches_one_who_stands_in_its_sight_and_loses_one_who_runs() {
    let start = guarded(&format!("..S{}", ".".repeat(40)), &[(0, 0)]);
    assert_eq!(start.guards()[0].mood(), Mood::Chasing);
    let (mut idle, mut runner) = (start.clone(), start);
    (0..2).for_each(|_| _ = idle.wait());
    assert_eq!(idle.outcome(), Some(Outcome::Caught));
    (0..40).for_each(|_| step_east(&mut runner));
    assert_eq!((runner.outcome(), runner.guards()[0].mood()), (None, Mood::Patrolling));
}

#[test]
fn there_is_no_swapping_places_with_a_guard_and_the_report_says_so() {
    let run = guarded("S.G", &[(1, 0), (0, 0)]).finished();
    let report = report_of(&run);
    assert!(report.summary().starts_with("A guard met it in (1, 0) after 1 move."));
    let json = serde_json::to_value(report).unwrap();
    assert_eq!(json["outcome"], "caught");
    assert_eq!(json["guards"][0]["trail"], serde_json::json!([[1, 0], [1, 0]]));
}
