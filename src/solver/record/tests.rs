#![cfg(unix)]

use std::time::Duration;

use super::*;
use crate::{
    grid::{Cell, Direction},
    level::{Overrides, testing::level},
    solver::{Arena, Ended, Limits, Rules, Solver},
};

fn arena() -> Arena {
    let level = level(r#"(map: ["...", "...", "S.."])"#);
    Arena::new("test", &level, true, Rules::Contest, &Overrides::default()).unwrap()
}

fn record(script: &str, timeout: Duration) -> (Recording, std::thread::JoinHandle<()>) {
    let script = format!(r#"ask() {{ echo "$1"; read -r reply; }}; {script}"#);
    let solver = Solver::from_command(&shell_words::join(["sh", "-c", &script]), None).unwrap();
    let (recording, task) =
        Recording::new(solver, arena(), Limits { timeout, ..Limits::default() }, true);
    (recording, std::thread::spawn(task))
}

fn collect_until(recording: &mut Recording, holds: impl Fn(&Record) -> bool) {
    while !holds(&recording.record) {
        assert_eq!(recording.record.finish, None);
        std::thread::sleep(Duration::from_millis(2));
        recording.collect();
    }
}

fn log(record: &Record, step: usize) -> Vec<&str> {
    record.log_until(step).map(|line| &*line.text).collect()
}

#[test]
fn rewinding_shows_the_drawing_and_the_log_as_they_were() {
    let script = "echo setColor 0 0 r; echo setText 0 0 one; echo first >&2; ask moveForward
        echo clearAllColor; echo setWall 0 1 e; echo setText 9 9 outside; echo second >&2; ask 'moveForward 5'
        echo clearAllText; echo clearWall 1 1 w; echo oops";
    let (mut recording, _) = record(script, Duration::from_mins(1));
    recording.allow(usize::MAX);
    collect_until(&mut recording, |record| record.finish.is_some());
    let (record, mut drawing) = (&recording.record, SolverDrawing::new(&arena().level.grid));
    for step in [2, 0, 1, 2, 1, 0] {
        assert!(record.draw(step, &mut drawing) && !record.draw(step, &mut drawing));
        let corner = drawing.at(Cell::new(0, 2));
        let facts = (
            corner.colour(),
            corner.label(),
            drawing.at(Cell::new(1, 1)).has_wall(Direction::West),
        );
        assert_eq!(
            facts,
            [(Some(0xCC0000), "one", false), (None, "one", true), (None, "", false)][step]
        );
        assert_eq!(drawing.cells().count(), [1, 3, 0][step]);
    }
    assert_eq!(log(record, 0), ["first"]);
    assert_eq!(log(record, 1), ["first", "moveForward → ack", "second"]);
    assert!(log(record, 2)[4].starts_with("`oops` got no reply"));
    assert!(record.steps[2].is_crash() && record.trail.len() == 3);
}

#[test]
fn a_pause_holds_the_solver_without_a_timeout_and_it_sees_a_reset() {
    let script =
        r#"ask moveForward; ask wasReset; [ "$reply" = true ] && ask ackReset; ask wasReset"#;
    let (mut recording, _) = record(script, Duration::from_secs(2));
    collect_until(&mut recording, |record| record.steps.len() == 2);
    std::thread::sleep(Duration::from_millis(2200));
    assert!(!recording.collect());
    recording.press_reset();
    recording.allow(usize::MAX);
    collect_until(&mut recording, |record| record.finish.is_some());
    let record = &recording.record;
    assert_eq!(log(record, 2)[1..], ["wasReset → true", "ackReset → ack", "wasReset → false"]);
    assert_eq!(record.steps[2].pose, record.steps[0].pose);
    assert_eq!(record.finish.clone().unwrap().unwrap().ended, Ended::Exited);
}

#[test]
fn a_flooded_log_is_bounded_and_dropping_the_recording_ends_the_solver() {
    let (mut recording, thread) = record(
        "yes | head -n 50000 >&2; echo error >&2; sleep 0.2; ask turnLeft; ask turnLeft; sleep 9999",
        Duration::from_hours(9),
    );
    recording.allow(usize::MAX);
    collect_until(&mut recording, |record| record.steps.len() == 3);
    assert!(log(&recording.record, 2).len() < 1000);
    let first_step = log(&recording.record, 0);
    assert_eq!([first_step[150], first_step[300]], ["… 49701 lines not kept …", "error"]);
    drop(recording);
    thread.join().unwrap();
}

#[test]
fn a_solver_that_waits_for_reset_does_not_use_up_its_requests() {
    let script = r#"until [ "$reply" = true ]; do ask wasReset; done; ask ackReset"#;
    let (mut recording, _) = record(script, Duration::from_mins(1));
    recording.allow(usize::MAX);
    collect_until(&mut recording, |record| log(record, 0).len() > 25);
    recording.press_reset();
    collect_until(&mut recording, |record| record.finish.is_some());
    assert!(recording.record.steps[1].is_reset());
    assert!(log(&recording.record, 0).len() < 300);
}

#[test]
fn what_a_solver_prints_after_its_goal_is_in_the_log() {
    let level = level(r#"(map: ["G", "S"])"#);
    let arena = Arena::new("test", &level, true, Rules::Discovery, &Overrides::default()).unwrap();
    let solver =
        Solver::from_command("sh -c 'echo moveForward; cat; printf bye >&2'", None).unwrap();
    let limits = Limits { grace: Duration::from_mins(1), ..Limits::default() };
    let (mut recording, task) = Recording::new(solver, arena, limits, true);
    recording.allow(1);
    task();
    recording.collect();
    assert_eq!(log(&recording.record, 1), ["moveForward → ack", "bye"]);
}
