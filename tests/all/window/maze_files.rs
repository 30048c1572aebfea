//! Other people's maze files in the window, and the messages about them.

use super::{desktop::Desktop, dropping::drop_file, edit::open_room};

const SPACED: &str = include_str!("../../samples/ordinary/spaced.txt");

#[test]
#[ignore = "needs Xvfb"]
fn a_file_that_can_only_be_read_has_a_note_and_is_saved_as_ron_beside_itself() {
    let desktop = Desktop::new();
    desktop.write("spaced.txt", SPACED);
    let mut window = desktop.open("edit spaced.txt");
    window.wait_for("read as ");
    window.press("ctrl+s");
    window.wait_for("spaced.ron");
    window.press("Return");
    window.wait_for("Saved ");
    assert_eq!(desktop.read("spaced.txt"), SPACED);
    assert!(desktop.read("spaced.ron").contains("\"#S#.......#\""));
}

#[test]
#[ignore = "needs Xvfb"]
fn every_warning_of_check_is_on_the_card_of_a_dropped_file() {
    let desktop = Desktop::new();
    desktop.write("two.ron", r#"(map: ["+---+   +", "| S | G |", "+---+---+"])"#);
    let mut window = desktop.open("watch");
    drop_file(&desktop, &desktop.home().join("two.ron"));
    window.wait("the first warning", |state| state.shows("1 of 2") && state.shows("outer"));
    window.click(egui_phosphor::regular::CARET_RIGHT);
    assert!(window.wait_for("2 of 2").shows("(1, 0) cannot be reached from the start"));
}

#[test]
#[ignore = "needs Xvfb"]
fn the_window_asks_which_layer_and_keeps_the_answer_when_the_file_changes() {
    let map = |width: usize| {
        let layer = |name, first| {
            format!(
                r#"<layer name="{name}" width="{width}" height="1"><data encoding="csv">{first}{}</data></layer>"#,
                ",0".repeat(width - 1)
            )
        };
        format!(
            r#"<map orientation="orthogonal" width="{width}" height="1" tilewidth="8" tileheight="8">{}{}</map>"#,
            layer("Rocks", 0),
            layer("Trees", 1)
        )
    };
    let desktop = Desktop::new();
    desktop.write("two.tmx", &map(4));
    let mut window = desktop.open("watch two.tmx");
    let state = window.wait_for("two.tmx");
    let button = state.texts.iter().rfind(|text| text.words.contains("Trees")).unwrap();
    window.click_at(button.middle());
    window.wait("the run's end", |state| state.rests_at(2) && state.shows("read as "));
    desktop.write("two.tmx", &map(6));
    window.wait("the longer run's end", |state| state.rests_at(4));
}

#[test]
#[ignore = "needs Xvfb"]
fn a_file_that_is_emptied_is_said_to_be_and_saving_writes_it_again() {
    let desktop = Desktop::new();
    let mut window = open_room(&desktop, "edit");
    window.wait_for_camera();
    desktop.write("room.ron", "");
    window.wait_for("emptied by another program");
    window.press("ctrl+s");
    window.wait_for("Saved ");
    assert_eq!(desktop.read("room.ron"), super::edit::ROOM);
}
