//! The user's own solver in Watch. The solvers here are shell scripts.

use std::{path::Path, time::Duration};

use super::desktop::{Desktop, Window};

const MAZE: &str = "\
+---+---+---+
|           |
+   +   +   +
|   | G     |
+   +---+   +
| S         |
+---+---+---+
";
const ASK: &str = r#"echo $$ > pid; ask() { echo "$1"; read -r reply || exit; }"#;
/// It marks a wall that is not there, and then walks into one that is.
const BUGGY: &str = "echo setText 0 2 early; echo leaving >&2; ask moveForward
echo setText 0 2 late; echo setWall 0 1 n; echo turning >&2; ask turnRight
ask moveForward; echo bumped >&2; ask turnLeft; ask turnLeft; exit 3";
const MENDED: &str = "ask 'moveForward 2'; ask turnRight; ask moveForwardHalf; ask turnRight45
ask moveForwardHalf; ask turnRight45; ask moveForwardHalf";
/// The colour of a wrong wall and of a crash.
const FAULT: u32 = 0xFF5A5F;

fn desktop_with(script: &str) -> Desktop {
    let desktop = Desktop::new();
    desktop.write("maze.txt", MAZE);
    desktop.write("mouse.sh", &format!("{ASK}\n{script}\n"));
    desktop
}

fn watch<'desktop>(desktop: &'desktop Desktop, flags: &str) -> Window<'desktop> {
    desktop.open(&format!("watch maze.txt --solver mouse.sh {flags}"))
}

fn wait_until_gone(process: &str) {
    let is_gone = || {
        std::thread::sleep(Duration::from_millis(50));
        !Path::new("/proc").join(process.trim()).join("cwd").exists()
    };
    assert!((0..1200).any(|_| is_gone()), "the solver is still running");
}

#[test]
#[ignore = "needs Xvfb"]
fn it_stops_at_the_first_crash_rewinds_with_its_drawing_and_runs_again_when_saved() {
    let desktop = desktop_with(BUGGY);
    let mut window = watch(&desktop, "");
    window.wait_for("Crashed at (0, 1), facing east");
    let state = window.settle();
    assert!(
        ["3 / ", "1 wrong", "late", "moveForward → crash"].iter().all(|words| state.shows(words))
    );
    window.wait_for_picture("the wrong wall", |state, picture| {
        picture.count(state.view, FAULT) > 100
    });

    window.press("Home");
    let state = window.wait_for("early");
    assert!(
        state.shows("leaving")
            && !["late", "turning", "1 wrong"].iter().any(|words| state.shows(words))
    );
    window.press("Right");
    window.wait_for("turning");
    window.click("Stop at a crash");
    window.press("End");
    window.wait_for("Not solved. It exited with status 3.");

    window.wait("the window's sleep", |state| state.is_idle);
    desktop.write("mouse.sh", &format!("{ASK}\n{MENDED}\n"));
    // Three turns and an effective distance of 6, and a tenth of that again.
    assert!(window.wait_for("Solved. It exited").shows("9.9"));
}

#[test]
#[ignore = "needs Xvfb"]
fn reset_reaches_the_solver_and_others_race_it() {
    let script = r#"ask moveForward
        until [ "$reply" = true ]; do ask turnLeft; ask wasReset; done; ask ackReset; echo back >&2"#;
    let desktop = desktop_with(script);
    let mut window = watch(&desktop, "--against classic,scout");
    window.wait_for("At (0, 1)");
    assert!(!window.click("With requests").shows("reached"));
    window.click("Reset");
    assert!(window.wait_for("back").shows("ackReset → ack"));
    window.wait("both arrivals", |state| {
        state.texts.iter().filter(|text| text.words == "reached").count() == 2
    });
}

#[test]
#[ignore = "needs Xvfb"]
fn a_slow_solver_stalls_no_frame_ends_with_its_run_and_is_found_again() {
    let desktop = desktop_with("echo thinking >&2; exec sleep 9999");
    let mut window = desktop.open("watch maze.txt");
    window.click("classic");
    window.click("Your own solver…");
    window.wait_for("Runs in");
    window.xdotool("type mouse.sh");
    window.settle();
    window.press("Return");
    let first = window.wait_for("thinking");
    assert!(first.shows("Waiting for the solver"));
    window.wait("more frames", |state| state.frame > first.frame + 10);
    let process = desktop.read("pid");
    window.click_at(first.texts.iter().rfind(|text| text.words == "mouse.sh").unwrap().middle());
    window.click("scout");
    wait_until_gone(&process);
    drop(window);

    let mut window = desktop.open("watch maze.txt");
    assert_eq!(desktop.read("pid"), process, "nothing starts a solver but the user");
    window.click("classic");
    window.click("mouse.sh");
    window.wait_for("thinking");
    drop(window);
    wait_until_gone(&desktop.read("pid"));
}

#[test]
#[ignore = "needs Xvfb"]
fn a_level_that_contest_rules_cannot_use_offers_discovery_rules() {
    let desktop = desktop_with("ask look; ask 'moveForward 2'");
    desktop.write("maze.txt", "#G#\n#.#\n#S#\n");
    let mut window = watch(&desktop, "");
    window.wait_for("(0, 2) is solid");
    window.click("Use discovery rules");
    window.wait_for("It reached the goal.");
    assert!(window.click("With requests").shows("look → 2:2 0 0"));
}
