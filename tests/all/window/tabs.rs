//! The one level that the four tabs share, and the run that each of them keeps.

use super::{
    desktop::{Desktop, Window},
    edit::{ROOM, draw_wall, open_room},
};

/// Clicks a tab, and not a button with the same word.
fn go_to(window: &mut Window, tab: &str) -> super::desktop::State {
    let place = window.settle().texts.iter().find(|text| text.words == tab).unwrap().middle();
    window.click_at(place)
}

#[test]
#[ignore = "needs Xvfb"]
fn every_tab_has_the_same_level_and_keeps_its_run_until_that_changes() {
    let desktop = Desktop::new();
    let mut window = desktop.open("watch choices");
    window.press("Home Right Right Right");
    window.wait("three moves", |state| state.rests_at(3));
    assert!(go_to(&mut window, "Play").shows("Choices"));
    window.press("w w");
    window.wait("two steps", |state| state.rests_at(2));
    assert!(go_to(&mut window, "Lab").shows("Choices"));
    window.press("Home Right Right Right Right");
    assert!(go_to(&mut window, "Edit").shows("Choices"));
    assert_eq!(window.title(), "choices – Path Discovery");
    let cell = window.wait_for_camera().pixel_of(3.5, 9.5);
    assert!(window.click_at(cell).shows("unsaved"));
    assert!(!window.press("ctrl+z").shows("unsaved"), "an edit that is undone changes no run");

    assert!(go_to(&mut window, "Watch").rests_at(3));
    assert!(go_to(&mut window, "Lab").shows("A*, step 4"));
    assert!(go_to(&mut window, "Play").rests_at(2));
    window.wait_for_picture("the player's model", |state, picture| {
        picture.count(state.view, 0xFFC93C) > 100
    });

    go_to(&mut window, "Watch");
    window.press("n");
    let state = go_to(&mut window, "Play");
    assert!(state.rests_at(0) && state.shows("pocket") && !state.shows("Choices"));
}

#[test]
#[ignore = "needs Xvfb"]
fn every_tab_shows_unsaved_work_and_asks_before_it_is_lost() {
    let desktop = Desktop::new();
    let mut window = open_room(&desktop, "edit");
    assert_eq!(window.title(), "room.ron – Path Discovery");
    draw_wall(&mut window, 1.0);
    for tab in ["Play", "Lab", "Watch"] {
        let state = go_to(&mut window, tab);
        assert!(state.shows("room.ron") && state.shows("unsaved"), "{tab}");
        assert_eq!(window.title(), "room.ron (unsaved) – Path Discovery");
    }
    assert!(window.press("n").shows("Save your work?"));
    assert!(window.click("Cancel").shows("unsaved"));
    window.press("n");
    let state = window.click("Discard");
    assert!(state.shows("The labyrinth") && !state.shows("unsaved"));
    assert_eq!(desktop.read("room.ron"), ROOM);
}

#[test]
#[ignore = "needs Xvfb"]
fn the_lab_hands_its_changes_to_the_editor_as_one_step() {
    let desktop = Desktop::new();
    desktop.write("a.ron", r#"(map: ["S...G", "....."])"#);
    let mut window = desktop.open("lab a.ron");
    let state = window.wait_for_camera();
    // The pane lies one row down, under its name.
    window.click_at(state.pixel_of(2.5, 1.5));
    assert!(window.wait_for("at a cost of 6").shows("Changed only in the lab"));
    assert!(window.click("Keep in the editor").shows("a.ron has unsaved changes"));
    assert!(window.press("ctrl+z").shows("a.ron is saved"));
    assert!(window.press("ctrl+s").shows("a.ron has no changes to save"));
    window.press("ctrl+y");

    go_to(&mut window, "Lab");
    let state = window.wait_for_camera();
    window.click_at(state.pixel_of(0.5, 2.5));
    window.press("ctrl+s");
    window.wait_for("Saved a.ron");
    assert_eq!(desktop.read("a.ron"), r##"(map: ["S.#.G", "#...."])"##);
}

#[test]
#[ignore = "needs Xvfb"]
fn a_drag_in_the_lab_does_not_carry_over_to_the_next_level() {
    let desktop = Desktop::new();
    let mut window = desktop.open("lab around-a-wall");
    let state = window.wait_for_camera();
    window.point_at(state.pixel_of(0.5, 1.5));
    window.xdotool("mousedown 1");
    window.wait_for("Keep in the editor");
    window.press("n");
    window.point_at(state.pixel_of(1.5, 1.5));
    window.xdotool("mouseup 1");
    let state = window.settle();
    assert!(state.shows("swamp") && !state.shows("Keep in the editor"));
}
