//! Lab mode.

use egui_phosphor::regular as icon;

use super::desktop::{Desktop, Picture, State};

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

#[test]
#[ignore = "needs Xvfb"]
fn every_representation_is_searched_and_the_agent_swims() {
    let desktop = Desktop::new();
    let mut window = desktop.open("lab courtyard");
    window.click("Table");
    window.click("Navmesh");
    window.wait_for("The funnel takes its length");
    for name in ["Points of visibility", "Flood-filled graph", "Waypoints"] {
        assert!(window.click(name).shows("built in"), "{name}");
        window.wait_for("It reached the goal");
    }
    window.click("Grid");
    window.click("None");
    window.click("Precise");
    window.wait_for("Smoothing takes its length");

    window.click("Watch");
    window.click("Lab");
    window.wait_for("Precise");

    window.press("p");
    window.wait_for("The moat");
    window.wait_for("Waypoints");
    window.click("Walk");
    for deed in ["Swimming", "Jumping", "Opening the door"] {
        window.wait_for(deed);
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_crowd_chases_shuns_danger_and_gathers() {
    let desktop = Desktop::new();
    let mut window = desktop.open("lab plaza");
    window.wait_for("Shared field, 1000 agents");
    let state = window.wait_for_camera();
    let (corner, far) = (state.pixel_of(1.0, 26.0), state.pixel_of(12.0, 40.0));
    let west = [corner.0, corner.1, far.0, far.1];
    window.click_at(state.pixel_of(3.5, 38.5));
    window.wait_for_picture("the crowd in the west", |_, picture| {
        picture.count(west, 0xF0BD38) > 600
    });

    window.click("Danger");
    let state = window.drag(state.pixel_of(50.5, 8.5), state.pixel_of(62.5, 8.5));
    let (corner, far) = (state.pixel_of(50.0, 7.0), state.pixel_of(63.0, 10.0));
    let red = |picture: &Picture| picture.count([corner.0, corner.1, far.0, far.1], 0xC04570);
    window.wait_for_picture("danger", |_, picture| red(picture) > 200);
    window.click("Clear");
    window.wait_for_picture("no danger", |_, picture| red(picture) == 0);

    window.click("Gather items");
    // The plot's legend has the same word, further down.
    window.click_at(state.texts.iter().find(|text| text.words == "A*").unwrap().middle());
    assert!(window.wait_for("A*, 1000 agents").shows("gathered"));
    window.click("Crowd");
    window.wait_for("Hierarchical");
}
