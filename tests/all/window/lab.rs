//! Lab mode.

use egui_phosphor::regular as icon;

use super::desktop::{Desktop, State};

/// F, G and H, as they are written on a cell of the first pane.
fn figures_on(state: &State, x: f32, y: f32) -> Vec<&str> {
    let (low, high) = (state.pixel_of(x, y + 1.0), state.pixel_of(x + 1.0, y + 2.0));
    let is_inside = |(across, down): (f32, f32)| {
        (low.0..high.0).contains(&across) && (low.1..high.1).contains(&down)
    };
    state
        .texts
        .iter()
        .filter(|text| is_inside(text.middle()))
        .map(|text| text.words.as_str())
        .collect()
}

#[test]
#[ignore = "needs Xvfb"]
fn a_search_is_stepped_and_its_goal_dragged() {
    let desktop = Desktop::new();
    let mut window = desktop.open("lab around-a-wall");
    window.press("Home Right");
    window.wait_for("A*, step 1");
    let state = window.wait_for_camera();
    assert_eq!(figures_on(&state, 2.0, 2.0), ["40", "10", "30"]);
    assert_eq!(figures_on(&state, 2.0, 1.0), ["54", "14", "40"]);
    assert_eq!(figures_on(&state, 2.0, 3.0), ["54", "14", "40"]);
    assert!(state.shows("open list: 8") && state.shows("(2, 2)  next"));
    assert!(window.press("End").shows("at a cost of 68"));

    window.drag(state.pixel_of(5.5, 3.5), state.pixel_of(0.5, 1.5));
    window.wait_for("at a cost of 24");
    window.click(icon::PLUS);
    window.click(icon::PLUS);
    let state = window.wait_for("Path Discovery");
    assert!(state.shows("Dijkstra") && state.shows("after walking"));

    assert!(!window.click(icon::MINUS).shows("after walking"));

    window.click("Reset");
    window.click("Edit");
    assert!(window.wait_for("Made of").shows("Around a wall"));
}
