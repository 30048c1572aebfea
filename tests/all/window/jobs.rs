//! Long work: it shows progress, stops when it is no longer wanted, and needs no thread.

use super::desktop::{Desktop, Window};
use crate::program::run_in;

#[test]
#[ignore = "needs Xvfb"]
fn long_work_shows_progress_and_is_cancelled() {
    let desktop = Desktop::new();
    let made =
        run_in(desktop.home(), "generate --algorithm rooms --size 64x64 --loops 0.5 --seed 1");
    std::fs::write(desktop.home().join("a.ron"), made.out).unwrap();
    let mut window = desktop.open("lab a.ron");
    let picker =
        window.wait_for("A*, step").texts.iter().find(|text| text.words == "A*").unwrap().middle();
    window.click("Table");
    window.wait_for("Points of visibility");
    window.click_at(picker);
    // With so little memory it thrashes, on each of the five maps.
    window.click("SMA*");
    window.wait("its progress", |state| {
        state.find("Measuring").is_some_and(|text| text.words == "Measuring")
    });
    let state = window.wait_for("Cancel");
    assert!(state.shows("edges") && window.job_threads() > 0);
    window.click_at(state.find("Cancel").unwrap().middle());
    window.wait("the table to close", |state| !state.shows("edges") && !state.shows("Cancel"));
    window.wait_for_jobs(0);
}

const JOBS_NEVER_END: [(&str, &str); 1] = [("PATH_DISCOVERY_PROBE_OPTION", "stall")];
const NO_THREADS: [(&str, &str); 2] =
    [("PATH_DISCOVERY_THREADS", "0"), ("PATH_DISCOVERY_PROBE_OPTION", "slow")];

/// A small window, in which software rendering leaves time for the work, and `big.ron` of 512x512.
fn desktop_with_a_large_level() -> Desktop {
    let desktop = Desktop::of_size(900, 680);
    desktop.write("big.ron", &run_in(desktop.home(), "generate --size 512x512 --seed 1").out);
    desktop
}

/// Sees a job make progress from one frame to the next, with no thread of its own.
#[track_caller]
fn expect_frames_during_a_job(window: &mut Window) {
    let first = window.wait("a job", |state| !state.jobs.is_empty());
    window.wait("a later frame of the same job", |state| {
        state.jobs_started == first.jobs_started
            && state.frame > first.frame
            && state.jobs > first.jobs
    });
    assert_eq!(window.job_threads(), 0);
}

#[test]
#[ignore = "needs Xvfb"]
fn restarting_starts_no_more_work_and_leaving_a_tab_pauses_its_work() {
    let desktop = desktop_with_a_large_level();
    let mut window = desktop.open_with("play big.ron", &JOBS_NEVER_END);
    window.xdotool("key --repeat 10 --delay 0 r");
    let state = window.settle();
    assert_eq!((state.jobs_started, window.job_threads()), (1, 1), "only par is being measured");

    // Each tab has a job of its own, and only that one runs.
    assert_eq!(window.press("F6").jobs_started, 2);
    window.wait_for_jobs(1);
    assert_eq!(window.press("F6").jobs_started, 2);
    assert!(window.wait_for_jobs(1).jobs > state.jobs, "the same job goes on");
}

#[test]
#[ignore = "needs Xvfb"]
fn generating_stops_when_it_is_cancelled_or_another_level_is_opened() {
    let desktop = Desktop::new();
    let mut window = desktop.open_with("edit choices", &JOBS_NEVER_END);
    window.click("Generator");
    // The other job is the level's analysis.
    window.click("Another");
    window.wait_for_jobs(2);
    window.click("Cancel");
    assert!(!window.wait_for_jobs(1).shows("unsaved"));

    window.click("Another");
    window.wait_for_jobs(2);
    window.press("ctrl+n");
    let state = window.wait_for_jobs(1);
    assert!(state.shows("New level") && !state.shows("Generating") && !state.shows("unsaved"));
}

#[test]
#[ignore = "needs Xvfb"]
fn with_no_threads_a_large_level_is_searched_and_scrubbed_while_frames_go_on() {
    let desktop = desktop_with_a_large_level();
    let moves =
        run_in(desktop.home(), "run big.ron --json --sensors grid").json()[0]["moves"].as_u64();
    let moves = moves.unwrap() as usize;
    let mut window = desktop.open_with("watch big.ron", &NO_THREADS);
    window.wait_for(&format!("/ {moves}"));
    window.xdotool("key End");
    window.wait("a frame on the way", |state| (1000..moves).contains(&state.moves.unwrap()));
    window.wait("the end", |state| state.rests_at(moves) && state.shows("Goal reached"));
    window.xdotool("key Left");
    window.wait("a frame on the way again", |state| {
        (1000..moves - 1).contains(&state.moves.unwrap())
    });
    window.wait("the move before", |state| state.rests_at(moves - 1));

    let tab = window.settle().find("Lab").unwrap().middle();
    window.xdotool(&format!("mousemove {:.0} {:.0} click 1", tab.0, tab.1));
    expect_frames_during_a_job(&mut window);
    window.wait_for("A*, step");
    window.press("End");
    window.wait_for("It reached the goal");
}

#[test]
#[ignore = "needs Xvfb"]
fn with_no_threads_a_large_level_is_generated_while_frames_go_on() {
    let desktop = desktop_with_a_large_level();
    let mut window = desktop.open_with("edit big.ron", &NO_THREADS);
    window.click("Generator");
    window.click("Another");
    let (x, y) = window.wait_for_jobs(0).find("Another").unwrap().middle();
    let generate = format!("mousemove {x:.0} {y:.0} click 1");

    window.xdotool(&generate);
    expect_frames_during_a_job(&mut window);
    window.wait_for("Generating");
    window.wait_for("big.ron has unsaved changes");
}

#[test]
#[ignore = "needs Xvfb"]
fn a_job_that_panics_is_reported_once_and_every_mode_goes_on() {
    const FAULT: &str = "This failed on a fault in the program";
    let desktop = Desktop::new();
    desktop.write("a.ron", r#"(facing: East, map: ["SG"])"#);
    let mut window = desktop.open_with("edit a.ron", &[("PATH_DISCOVERY_PROBE_OPTION", "panic")]);
    let dismiss = |window: &mut Window, job: &str| {
        assert!(window.wait_for(FAULT).shows(job));
        window.click(egui_phosphor::regular::X);
        assert!(!window.settle().shows(FAULT), "{job} is not tried again");
    };
    dismiss(&mut window, "Analysing the level");
    assert_eq!(window.settle().jobs_started, 1);

    window.press("F6");
    dismiss(&mut window, "Measuring par");
    window.press("w");
    window.wait_for("The round is over, but it cannot be scored");
    assert!(window.press("r").rests_at(0));

    window.press("F5");
    dismiss(&mut window, "Forecasting the run");
    window.wait("the run to end all the same", |state| state.rests_at(1));

    window.click("Lab");
    dismiss(&mut window, "Searching");
    assert!(window.settle().shows("The search failed"));
}
