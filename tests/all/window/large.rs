//! The largest levels, long work, and a window that is left alone.

use super::desktop::Desktop;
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
    assert!(state.shows("edges"));
    window.click_at(state.find("Cancel").unwrap().middle());
    window.wait("the table to close", |state| !state.shows("edges") && !state.shows("Cancel"));
}

#[test]
#[ignore = "needs Xvfb"]
fn the_window_is_idle_only_while_nothing_goes_on() {
    let desktop = Desktop::new();
    let mut window = desktop.open("watch labyrinth");
    let state =
        window.wait("a long walk with no input", |state| state.moves > Some(28) || state.is_idle);
    assert!(!state.is_idle);
    window.press("space");
    window.wait("rest", |state| state.is_idle);
    assert!(!window.press("2").is_idle);
}
