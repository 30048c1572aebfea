//! Other tilings, walls that move, and the games.

use egui_phosphor::regular as icon;

use super::desktop::{Desktop, Window};
use crate::program::{run, run_in};

fn open<'desktop>(desktop: &'desktop Desktop, mode: &str, level: &str) -> Window<'desktop> {
    std::fs::write(desktop.home().join("own.ron"), level).unwrap();
    desktop.open(&format!("{mode} own.ron"))
}

#[test]
#[ignore = "needs Xvfb"]
fn a_wall_put_up_in_mid_run_sends_every_strategy_the_other_way() {
    let desktop = Desktop::new();
    let level = r#"(facing: East, map: ["S......G", ".######.", "........"])"#;
    let mut window = open(&desktop, "watch", level);
    window.press("4 Home");
    window.click("Compare");
    window.click("flood-fill");
    window.press("Escape");
    window.wait_for("0 / 7");
    window.press("Right");
    window.wait("a move", |state| state.rests_at(1));
    let state = window.wait_for_camera();
    window.click_at(state.pixel_of(6.5, 0.5));
    assert!(!window.wait_for("Reset").shows("1 / 7"));
    window.press("End");
    let classic = window.wait_for("Goal reached").moves.unwrap();
    assert!(classic > 11, "the way round takes 11, and it turned back first");
    window.click("flood-fill (told)");
    window.wait("its own end", |state| state.shows("Goal reached") && state.moves > Some(11));
    window.click("Reset");
    window.wait_for("/ 7");
}

#[test]
#[ignore = "needs Xvfb"]
fn the_window_walks_each_world_as_run_does() {
    let desktop = Desktop::new();
    let mut window = desktop.open("watch honeycomb");
    for level in ["honeycomb", "shards"] {
        let report = run(["run", level, "--json", "--sensors", "grid"]).json().remove(0);
        let moves = report["moves"].as_u64().unwrap() as usize;
        window.wait_for(&format!("/ {moves}"));
        window.press("End");
        assert!(window.wait_for("Goal reached").rests_at(moves));
        window.wait_for_picture("its trail", |state, picture| {
            picture.count(state.view, 0x46E0A0) > 500
        });
        window.press("n");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_player_waits_for_a_door_and_wins_a_hunt() {
    let desktop = Desktop::new();
    let level = r#"(facing: East, rival: (9, 0), doors: [(cell: (1, 0), side: East, every: 3)],
        map: ["S.G......."])"#;
    let mut window = open(&desktop, "play", level);
    window.press("w w");
    window.wait("a bump at the door", |state| state.rests_at(1));
    window.press("space space w");
    assert!(window.wait_for("You took 1 gem, and your rival took 0.").rests_at(4));
}

#[test]
#[ignore = "needs Xvfb"]
fn a_guard_hears_running_but_not_sneaking() {
    let desktop = Desktop::new();
    let level =
        r#"(facing: East, guards: [(patrol: [(2, 2)])], map: ["S.....G", ".######", "......."])"#;
    let mut window = open(&desktop, "play", level);
    window.press("shift+w");
    assert!(window.wait("a silent step", |state| state.rests_at(2)).shows("A guard is near"));
    window.press("w");
    assert!(window.wait_for("Noticed").shows("?"));
    window.click("Graph");
    window.click("Your graph");
    assert!(window.click("Guard 1's graph").shows("guard"));
}

#[test]
#[ignore = "needs Xvfb"]
fn the_editor_makes_a_guarded_level_of_hexagons() {
    let desktop = Desktop::new();
    let mut window = open(&desktop, "edit", r#"(map: ["S....", ".....", "....G"])"#);
    window.click("Hex");
    window.click(icon::ARROW_DOWN_RIGHT);
    let state = window.wait_for_camera();
    let at = |x: f32, y: f32| state.pixel_of((x + 2.0 / 3.0) * 0.866, y + 0.5);
    window.click("Guard");
    window.drag(at(2.0, 2.0), at(0.0, 2.0));
    window.click("Door");
    window.click_at(at(2.0, 0.4));
    window.click("Rotor");
    window.click_at(at(4.0, 0.0));
    window.press("ctrl+s");
    window.wait_for("is saved");
    let saved = std::fs::read_to_string(desktop.home().join("own.ron")).unwrap();
    for part in [
        "tiling: Hex",
        "facing: SouthEast",
        "patrol: [(2, 2), (0, 2)]",
        "(cell: (2, 1), side: North",
        "(cell: (4, 0), open:",
    ] {
        assert!(saved.contains(part), "{part} in {saved}");
    }
    assert_eq!(run_in(desktop.home(), "check own.ron").status, 0);
}
