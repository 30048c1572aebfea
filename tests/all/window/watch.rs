//! Watch mode.

use egui_phosphor::regular as icon;

use super::desktop::{Desktop, Picture, State};
use crate::program::{finish, run};

const LIT_WALL: u32 = 0xDDE6FA;
const DIM_WALL: u32 = 0x343F63;
const TRAIL: u32 = 0x46E0A0;
const PIN: u32 = 0xFFB446;

/// The panel between its heading and its legend, so that the legend's colours do not count.
fn graph_area(state: &State) -> [f32; 4] {
    let (top, bottom) =
        (state.find("Fit").unwrap().area[3], state.find("no way in").unwrap().area[1]);
    [state.view[2], top + 10.0, 1280.0, bottom - 4.0]
}

fn shows_scene_and_graph(state: &State, picture: &Picture) -> bool {
    let graph = [0xFFD83D, 0x35C96F, 0x4D94FF, 0xF4F6FB, 0xF0484F];
    [LIT_WALL, DIM_WALL, TRAIL].iter().all(|&colour| picture.count(state.view, colour) > 300)
        && graph.iter().all(|&colour| picture.count(graph_area(state), colour) > 40)
}

#[test]
#[ignore = "needs Xvfb"]
fn the_bare_command_explores_at_once_and_draws_the_scene_and_the_graph() {
    let desktop = Desktop::new();
    let mut window = desktop.open("");
    window.wait("the AI to move unasked", |state| state.moves > Some(12));
    window.wait_for_picture("the scene and the graph", shows_scene_and_graph);

    window.wait_for_picture("the unseen goal", |state, picture| {
        picture.count(state.view, 0xFF4FC8) > 0
    });
    window.press("space k");
    window.wait_for_picture("the unknown to go", |state, picture| {
        picture.count(state.view, 0xFF4FC8) == 0 && picture.count(state.view, LIT_WALL) > 300
    });
    window.click(icon::PALETTE);
    window.wait_for_picture("red to leave the graph", |state, picture| {
        picture.count(graph_area(state), 0xF0484F) == 0
            && picture.count(graph_area(state), 0xE69F00) > 40
    });
}

#[test]
#[ignore = "needs Xvfb"]
fn the_controls_step_scrub_and_explain() {
    let desktop = Desktop::new();
    let mut window = desktop.open("watch choices");
    window.press("Home Right Right");
    window.click(icon::SKIP_FORWARD);
    let state =
        window.wait("the fork", |state| state.rests_at(3) && state.shows("First found wins"));

    let node =
        state.texts.iter().find(|text| text.words == "3,1" && text.area[3] < graph_area(&state)[3]);
    let state = window.point_at(node.unwrap().middle());
    for words in ["Node 3,1", "+3   4,1 is not mapped", "+2   2,1 has 2 other", "Promising value 5"]
    {
        assert!(state.shows(words), "{words}");
    }
    window.wait_for_picture("the pin on its cell", |state, picture| {
        let (x, y) = state.pixel_of(4.5, 8.5);
        picture.count([x - 25.0, y - 40.0, x + 25.0, y + 20.0], PIN) > 30
    });

    let label = state.find("0,0").unwrap().middle();
    let dragged = window.drag(label, (label.0 + 40.0, label.1)).find("0,0").unwrap().middle();
    assert!((dragged.0 - label.0 - 40.0).abs() < 3.0, "the graph pans");
    window.xdotool("click --repeat 12 5");
    window.wait("the labels to go as the graph shrinks", |state| !state.shows("2,-1"));
    assert!(window.click("Fit").shows("2,-1"));

    let start = state.pixel_of(3.5, 11.5);
    window.drag((300.0, 300.0), (400.0, 300.0));
    window.wait("the camera to turn", |state| (state.pixel_of(3.5, 11.5).0 - start.0).abs() > 20.0);

    window.click(icon::MINUS);
    window.click(icon::MINUS);
    window.wait("a run at depth 1", |state| state.rests_at(0) && state.mapped == Some(4));
    window.click(icon::PLUS);
    window.click(icon::PLUS);
    window.wait("a run at depth 3", |state| state.rests_at(0) && state.mapped == Some(6));

    let moves = run(["run", "choices", "--json"]).json()[0]["moves"].as_u64().unwrap() as usize;
    let state = window.press("End");
    window.wait("the end", |state| state.rests_at(moves) && state.shows("Goal reached"));
    let (left, right) =
        (state.find(icon::SKIP_FORWARD).unwrap(), state.find(&format!("/ {moves}")).unwrap());
    window.click_at((left.area[2].midpoint(right.area[0]), left.middle().1));
    let state = window.wait("the middle", |state| state.moves.unwrap().abs_diff(moves / 2) < 3);
    window.click(icon::SKIP_BACK);
    window.wait("one move back", |now| now.rests_at(state.moves.unwrap() - 1));

    window.click("Choices");
    window.click("The last look");
    window.click("classic");
    window.click("published");
    window.press("Up Up Up Up Up");
    assert!(window.wait_for("Gave up").shows("instant"));
    window.press("F1");
    window.wait_for("Pause or play");
}

#[test]
#[ignore = "needs Xvfb"]
fn switching_and_restarting_leave_nothing_behind() {
    let desktop = Desktop::of_size(640, 480);
    let mut window = desktop.open("watch");
    window.settle();
    let before = window.settle();
    for round in 0..50 {
        let name = if round % 2 == 0 { "First steps" } else { "The labyrinth" };
        window.xdotool(if round % 2 == 0 { "key n" } else { "key p" });
        window.wait_for(name);
        window.press("r");
    }
    let after = window.settle();
    assert_eq!((after.entities, after.assets), (before.entities, before.assets));
}

#[test]
#[ignore = "needs Xvfb"]
fn no_text_is_clipped_in_a_small_or_a_large_window() {
    for (width, height) in [(800, 600), (1920, 1080)] {
        let desktop = Desktop::of_size(width, height);
        let mut window = desktop.open("watch cycles");
        for keys in ["Home Right", "End", "F1", "Escape F5", "F6"] {
            let state = window.press(keys);
            let is_outside =
                |area: [f32; 4]| area[0] < 0.0 || area[2] > width.into() || area[3] > height.into();
            let clipped: Vec<_> =
                state.texts.iter().filter(|text| text.clipped || is_outside(text.area)).collect();
            assert!(clipped.is_empty(), "{clipped:?}");
        }
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_holds_the_whole_window_at_the_move_asked_for() {
    let desktop = Desktop::new();
    let mut command = desktop.program();
    command.env("PATH_DISCOVERY_PROBE", "probe.json");
    let result = finish(command.args(["watch", "--screenshot", "a.png", "--at-move", "40"]));
    let state = std::fs::read_to_string(desktop.home().join("probe.json")).unwrap();
    assert!(serde_json::from_str::<State>(&state).unwrap().rests_at(40));
    assert_eq!((result.status, result.err.as_str()), (0, ""));
    let file = std::fs::read(desktop.home().join("a.png")).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
    let mut bytes = vec![0; 1280 * 720 * 3];
    reader.next_frame(&mut bytes).unwrap();
    let picture = Picture { width: 1280, pixels: bytes.as_chunks().0.to_vec() };
    assert!(picture.count([0.0, 120.0, 890.0, 640.0], TRAIL) > 1000);
    assert!(picture.count([900.0, 90.0, 1280.0, 400.0], 0x35C96F) > 1000);

    let result = finish(desktop.program().args(["watch", "--screenshot", "missing/a.png"]));
    assert!(result.status == 2 && result.err.contains("missing/a.png"), "{}", result.err);
}
