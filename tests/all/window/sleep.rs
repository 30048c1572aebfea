//! A window that is left alone.

use std::{thread::sleep, time::Duration};

use super::{
    desktop::Desktop,
    edit::{ROOM, with_wall},
};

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

#[test]
#[ignore = "needs Xvfb"]
fn a_sleeping_window_draws_nothing_and_wakes_when_its_file_is_saved() {
    for threads in ["1", "0"] {
        let desktop = Desktop::new();
        desktop.write("room.ron", ROOM);
        let variables =
            [("PATH_DISCOVERY_PROBE_OPTION", "sleep"), ("PATH_DISCOVERY_THREADS", threads)];
        let mut window = desktop.open_with("watch room.ron", &variables);
        window.wait_for("It took 2 moves");
        // The last frame is written before the window falls asleep, so only silence shows that it has.
        let mut frames_in = |pause: Duration| {
            let before = window.wait("rest", |state| state.is_idle).frame;
            sleep(pause);
            window.wait("its state", |_| true).frame - before
        };
        frames_in(Duration::from_secs(2));
        let frames = frames_in(Duration::from_secs(3));
        // With no thread to watch the file, the window looks for itself once a second.
        assert!(frames <= if threads == "1" { 0 } else { 4 }, "{frames} frames");

        desktop.write("room.ron", &with_wall(ROOM));
        window.wait_for("It took 4 moves");
    }
}
