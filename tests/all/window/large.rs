//! The largest levels, long work, and a window that is left alone.

use super::desktop::Desktop;
use crate::program::run_in;

#[test]
#[ignore = "needs Xvfb"]
fn a_search_with_no_end_in_sight_shows_progress_and_is_cancelled() {
    let desktop = Desktop::new();
    let made =
        run_in(desktop.home(), "generate --algorithm rooms --size 200x200 --loops 0.5 --seed 1");
    std::fs::write(desktop.home().join("a.ron"), made.out).unwrap();
    let mut window = desktop.open("lab a.ron");
    let picker =
        window.wait_for("A*, step").texts.iter().find(|text| text.words == "A*").unwrap().middle();
    window.click_at(picker);
    window.click("IDA*");
    window.wait_for(" steps, ");
    assert!(!window.click("Cancel").shows("Searching"));
    window.wait_for("was cancelled");
    window.press("r");
    window.wait_for("Searching");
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
