//! Play mode.

use super::desktop::{Desktop, Window};
use crate::program::{finish, run};

/// The keys that walk the AI's trail through a level that starts facing north.
fn keys_for(
    level: &str,
    [forward, right, back, left]: [&str; 4],
    mut facing: usize,
) -> (String, usize) {
    let trail: Vec<(i32, i32)> =
        serde_json::from_value(run(["run", level, "--json"]).json()[0]["trail"].clone()).unwrap();
    let mut keys = Vec::new();
    for step in trail.windows(2) {
        let offset = (step[1].0 - step[0].0, step[1].1 - step[0].1);
        let direction =
            [(0, -1), (1, 0), (0, 1), (-1, 0)].iter().position(|&way| way == offset).unwrap();
        keys.extend([None, Some(right), Some(back), Some(left)][(direction + 4 - facing) % 4]);
        keys.push(forward);
        facing = direction;
    }
    (keys.join(" "), trail.len() - 1)
}

fn open_own_level<'desktop>(desktop: &'desktop Desktop, map: &str) -> Window<'desktop> {
    std::fs::write(desktop.home().join("own.ron"), format!("(name: \"=Mine\", map: {map})"))
        .unwrap();
    desktop.open("play own.ron")
}

#[test]
#[ignore = "needs Xvfb"]
fn a_level_played_with_real_keys_keeps_its_result_after_a_restart() {
    let desktop = Desktop::new();
    let (keys, moves) = keys_for("first-light", ["w", "d", "s", "Left"], 0);
    let mut window = desktop.open("watch");
    window.click("Start the campaign");
    assert!(window.wait_for("Press to step forward").rests_at(0));
    // Typed far faster than frames are drawn, and with a bump into the wall behind the start.
    window.xdotool(&format!("key --delay 1 s w Down {keys}"));
    let state = window.wait_for("Goal reached");
    assert!(state.shows("You matched the AI") && state.rests_at(moves));
    window.press("Home Right");
    let state = window.wait("the replay", |state| state.rests_at(1));
    assert!(!state.shows("Press to"), "a replay has no prompts");
    drop(window);

    let mut window = desktop.open("play");
    assert!(window.settle().shows("2.  "), "it goes on with the second level");

    let state = window.press("l");
    assert!(state.shows("3 of 72 stars") && state.shows(&format!("{moves} moves")));
    window.click("Play this seed");
    window.wait_for("Endless 1");
}

#[test]
#[ignore = "needs Xvfb"]
fn held_keys_clicks_hints_and_an_export() {
    let desktop = Desktop::new();
    let mut window =
        open_own_level(&desktop, r#"["...G", ".###", ".###", ".###", ".###", "S###"]"#);
    window.xdotool("keydown w");
    window.wait("the end of the corridor", |state| state.rests_at(5));
    window.xdotool("keyup w");
    window.press("h");
    window.wait_for("Right: that is the best way to the gem.");
    window.press("4");
    let goal = window.wait_for_camera().pixel_of(3.5, 0.5);
    window.click_at(goal);

    window.click("Export");
    window.click("Save as CSV");
    window.wait_for("File name");
    window.press("Return");
    window.wait_for("Exported 1 result");
    let csv = std::fs::read_to_string(desktop.home().join("path-discovery-results.csv")).unwrap();
    let row: Vec<&str> = csv.lines().nth(1).unwrap().split(',').collect();
    assert_eq!([row[2], row[4], row[6], row[9]], ["'=Mine", "reached", "8", "1"], "{csv}");
}

#[test]
#[ignore = "needs Xvfb"]
fn what_has_not_been_sensed_changes_no_pixel_of_any_view() {
    let desktop = Desktop::of_size(800, 600);
    let pictures = |map: &str, name: &str| {
        let _ = std::fs::remove_dir_all(desktop.home().join("data"));
        std::fs::create_dir_all(desktop.home().join("config/path-discovery")).unwrap();
        std::fs::write(
            desktop.home().join("config/path-discovery/settings.ron"),
            "(version: 1, reduced_motion: true)",
        )
        .unwrap();
        let mut window = open_own_level(&desktop, map);
        window.point_at((2.0, 2.0));
        window.press("d a");
        window.wait(name, |state| state.rests_at(0));
        ["1", "2", "3", "4"].map(|camera| {
            window.press(camera);
            let view = window.settle().view.map(|edge| edge as usize);
            let picture = desktop.picture();
            let rows = picture.pixels.chunks(picture.width).take(view[3]).skip(view[1]);
            rows.flat_map(|row| row[view[0]..view[2]].to_vec()).collect::<Vec<_>>()
        })
    };
    // Both show the agent the same corridor and nothing else.
    let small = pictures(r####"["###", "#.G", "#.#", "#S#", "#.#", "###"]"####, "the small level");
    let large = pictures(
        r#######"["##....", "..#.#.", "#.#.#.", "#S#.#G", "#.....", "######"]"#######,
        "the large level",
    );
    // These also give the same clue, and have the same outline.
    let [near, far] = [
        r#"["....G", ".#.#.", ".#...", ".S#..", "....."]"#,
        r##"["....#", ".#..G", ".#..#", ".S#..", "#.#.."]"##,
    ]
    .map(|map| {
        pictures(
            &format!("{map}, clue: Bearing, outline: true, facing: West"),
            "a level with a clue",
        )
    });
    for (camera, (one, other)) in small.iter().zip(&large).chain(near.iter().zip(&far)).enumerate()
    {
        assert!(
            one.iter().filter(|pixel| pixel[2] > 120).count() > 2000,
            "camera {camera} shows the corridor"
        );
        assert_eq!(one.iter().zip(other).filter(|(a, b)| a != b).count(), 0, "camera {camera}");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn settings_are_kept_and_a_damaged_file_costs_a_notice() {
    let desktop = Desktop::new();
    let folder = desktop.home().join("config/path-discovery");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("settings.ron"), "(theme: ").unwrap();
    let mut window = desktop.open("play");
    window.wait_for("It was set aside");
    window.click("Move for move");
    window.click("Real time: sprint");
    window.press("Escape");
    window.click("Settings");
    window.click("Sandstone");
    drop(window);

    let mut window = desktop.open("play");
    window.wait_for_picture("sandstone walls", |state, picture| {
        picture.count(state.view, 0xFBE3B6) > 500
    });
    window.press("a");
    window.wait_for("AI: 7 moves");
    window.press("Escape");
    window.click("Give up and see the map");
    window.wait_for("You gave up");

    // The keys that follow a restart at once belong to the new round.
    window.click("Retry");
    window.click("Real time: sprint");
    window.click("Real time: stroll");
    let (keys, _) = keys_for("first-light", ["w", "d", "s", "a"], 0);
    window.xdotool(&format!("key --delay 1 r w s w s {keys}"));
    window.wait_for("You got there first, though with 2 moves more");
}

#[test]
#[ignore = "needs Xvfb"]
fn the_ai_waits_for_the_first_move() {
    let desktop = Desktop::new();
    let mut window = desktop.open("play open-floor");
    for keys in ["shift", "r"] {
        window.press(keys);
        let frame = window.settle().frame;
        assert!(
            window.wait("time to leave", |state| state.frame > frame + 15).shows("AI: waiting")
        );
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_of_a_game_is_taken_since_no_one_is_left_in_mid_move() {
    let desktop = Desktop::new();
    let result = finish(desktop.program().args(["play", "night-watch", "--screenshot", "a.png"]));
    assert_eq!((result.status, result.err.as_str()), (0, ""));
    assert!(desktop.home().join("a.png").is_file());
}
