//! Play as a game of skill: honest stars, undo, the keys, and the end of the campaign.

use super::desktop::{Desktop, Window};

fn open<'desktop>(desktop: &'desktop Desktop, level: &str) -> Window<'desktop> {
    desktop.write("own.ron", level);
    desktop.open("play own.ron")
}

const ELBOW: &str = r#"(facing: East, clue: Beacon, map: ["S..", ".#G"])"#;

#[test]
#[ignore = "needs Xvfb"]
fn stars_are_gold_only_at_first_sight() {
    let desktop = Desktop::new();
    let mut window = open(&desktop, ELBOW);
    window.press("w w d w");
    assert!(window.wait_for("Gold stars: first sight.").shows("Perfect"));
    drop(window);
    let spoilers = [("w r", "played before, 1 restart"), ("F5 F6", "map seen before")];
    for (keys, circumstances) in spoilers {
        std::fs::remove_dir_all(desktop.home().join("data")).unwrap();
        let mut window = open(&desktop, ELBOW);
        for key in keys.split(' ') {
            window.press(key);
            window.wait("the agent", |state| state.at_rest == Some(true));
        }
        window.press("w w d w");
        window.wait_for(&format!("Silver stars: {circumstances}."));
    }
    let mut window = desktop.open("watch first-light");
    window.wait_for("Goal reached");
    drop(window);
    let mut window = desktop.open("play first-light");
    window.press("w d w w a w w a w w");
    window.wait_for("Silver stars: map seen before.");
}

#[test]
#[ignore = "needs Xvfb"]
fn another_tab_asks_before_it_gives_a_campaign_level_away() {
    let desktop = Desktop::new();
    let mut window = desktop.open("play");
    window.click("Watch");
    window.click("Keep playing");
    window.press("F5");
    window.click("Go with another level");
    window.click("Start the campaign");
    window.wait_for("Press to step forward");
    window.press("w d w w a w w a w w");
    window.wait_for("Gold stars: first sight.");
    window.press("Return");
    window.wait_for("2.  ");
    window.click("Edit");
    window.click("Show this level");
    window.wait_for("Save as");
    window.click("Play");
    window.press("F5");
    assert!(!window.wait_for("Discovered graph").shows("See the whole map?"), "it asks only once");
}

#[test]
#[ignore = "needs Xvfb"]
fn overhead_keys_go_by_the_screen_and_the_results_keep_it_that_way_up() {
    let desktop = Desktop::new();
    let mut window = open(&desktop, ELBOW);
    window.press("4");
    window.click("Keys by screen");
    window.press("d a");
    window.wait("turns, since the switch is off", |state| state.rests_at(0));
    window.click("Keys by screen");
    window.press("w w d");
    window.wait_for("Perfect: no route is better");
    let state = window.wait_for_camera();
    let (start, ahead) = (state.pixel_of(0.5, 0.5), state.pixel_of(2.5, 0.5));
    assert!((start.0 - ahead.0).abs() < 2.0 && ahead.1 < start.1, "east is still up");
}

#[test]
#[ignore = "needs Xvfb"]
fn a_capture_says_why_and_can_be_undone_at_a_price() {
    let desktop = Desktop::new();
    let level =
        r#"(guards: [(patrol: [(0, 0)])], map: ["..", ".#", ".#", ".#", ".#", ".#", "SG"])"#;
    let mut window = open(&desktop, level);
    window.press("w w w w");
    let state = window.wait_for("A guard heard you run at move 2");
    assert!(state.shows("Try again") && !state.shows("Retry") && !state.shows("Cells discovered"));
    let moves = state.moves.unwrap();
    for _ in 0..moves {
        window.press("z");
    }
    assert!(window.settle().rests_at(0));
    window.press("d w");
    window.wait_for(&format!("first sight, {moves} undos."));
    let stored = desktop.read("data/path-discovery/progress.ron");
    assert!(!stored.contains(" outcome: caught"), "{stored}");
    assert!(stored.contains(&format!("score: {}", 1 + 3 * moves)), "{stored}");
}

#[test]
#[ignore = "needs Xvfb"]
fn a_key_that_is_changed_in_the_help_is_kept() {
    let desktop = Desktop::new();
    let mut window = open(&desktop, ELBOW);
    window.press("F1");
    window.click("W");
    assert!(window.press("h").shows("That key is in use: hint"));
    window.click("W");
    assert!(window.press("Escape").shows("Click a key to change it."));
    window.click("W");
    window.press("i");
    drop(window);
    let mut window = open(&desktop, ELBOW);
    window.press("w i");
    window.wait("one step", |state| state.rests_at(1));
    window.press("F1");
    window.click("Usual keys");
    window.press("Escape i w");
    window.wait("another", |state| state.rests_at(2));
}

#[test]
#[ignore = "needs Xvfb"]
fn a_copied_daily_result_opens_that_days_level_when_it_is_pasted() {
    let desktop = Desktop::new();
    let mut window = desktop.open("play daily-2027-03-04");
    window.press("Escape");
    window.click("Give up and see the map");
    window.click("Copy result");
    window.wait_for("Result copied");
    window.press("Return");
    window.wait_for("1.  First light");
    window.press("ctrl+v");
    window.wait_for("Daily 2027-03-04");
}

#[test]
#[ignore = "needs Xvfb"]
fn the_last_level_leads_to_the_ending() {
    let desktop = Desktop::new();
    let runs = include_str!("../../samples/campaign-runs.txt");
    let cells = runs.lines().last().unwrap().strip_prefix("last-light ").unwrap().split(' ');
    let start = crate::program::run(["run", "last-light", "--json", "--sensors", "grid"]).json();
    let mut here: (i32, i32) = serde_json::from_value(start[0]["trail"][0].clone()).unwrap();
    let keys = cells.map(|cell| {
        let (x, y) = cell.split_once(',').unwrap();
        let from = std::mem::replace(&mut here, (x.parse().unwrap(), y.parse().unwrap()));
        match (here.0 - from.0, here.1 - from.1) {
            (0, 0) => "space",
            (0, -1) => "w",
            (0, _) => "s",
            (-1, _) => "a",
            _ => "d",
        }
    });
    let mut window = desktop.open("play last-light");
    window.press("4");
    window.press(&keys.collect::<Vec<_>>().join(" "));
    window.click("The end");
    assert!(window.wait_for("Out of the labyrinth").shows("3 of 72"));
    window.click("Play today's level");
    window.wait_for("Daily 2");
}
