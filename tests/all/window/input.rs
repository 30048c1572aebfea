//! Other keyboard layouts, and input that arrives faster than frames are drawn.

use super::{
    desktop::{Desktop, State},
    edit::{ROOM, draw_wall, open_room, with_wall},
};

/// X key codes, which name a key by its place. The letters are those of a US keyboard.
const KEY_W: u8 = 25;
const KEY_R: u8 = 27;
const KEY_S: u8 = 39;
const KEY_D: u8 = 40;
const CAPS_LOCK: u8 = 66;

/// The keys that the help lists beside these words.
fn keys_for(state: &State, words: &str) -> String {
    let label = state.texts.iter().rposition(|text| text.words == words).expect(words);
    let height = state.texts[label].middle().1;
    let row =
        state.texts[..label].iter().rev().take_while(|key| (key.middle().1 - height).abs() < 6.0);
    let mut keys: Vec<&str> = row.map(|key| key.words.as_str()).collect();
    keys.reverse();
    keys.join("   ")
}

#[test]
#[ignore = "needs Xvfb"]
fn shortcuts_work_and_the_help_names_their_keys_on_other_layouts() {
    for (layout, save, [forward, restart]) in [
        ("ru", KEY_S, ["Ц   ↑", "К"]),
        ("fr", KEY_S, ["Z   ↑", "R"]),
        ("us -variant colemak", KEY_D, ["W   ↑", "P"]),
    ] {
        let desktop = Desktop::new();
        desktop.tool("setxkbmap", &format!("{layout} -option ctrl:nocaps"));
        let mut window = open_room(&desktop, "edit");
        draw_wall(&mut window, 1.0);
        window.xdotool(&format!("keydown {CAPS_LOCK} key {save} keyup {CAPS_LOCK}"));
        assert!(window.wait_for("room.ron is saved").shows("Click or drag along"), "{layout}");
        assert_eq!(desktop.read("room.ron"), with_wall(ROOM));

        window.press("F6");
        let help = window.press("F1");
        assert_eq!(
            [keys_for(&help, "Step forward, or up"), keys_for(&help, "Restart")],
            [forward, restart]
        );
        window.press(&format!("Escape {KEY_S} {KEY_W}"));
        window.wait("a turn and a step", |state| state.rests_at(1));
        assert!(window.press(&KEY_R.to_string()).rests_at(0), "{layout}");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn input_that_arrives_in_one_frame_takes_effect_in_order() {
    let desktop = Desktop::new();
    desktop.write("a.ron", r#"(map: ["S....", ".....", "....G"])"#);
    let mut window = desktop.open("edit a.ron");
    let state = window.wait_for_camera();
    let at = |x: f32, y: f32| {
        let (x, y) = state.pixel_of(x + 0.5, y + 0.5);
        format!("mousemove {x:.0} {y:.0}")
    };
    let stroke = format!("{} mousedown 1 {} mouseup 1", at(1.0, 0.0), at(3.0, 0.0));
    window.send_in_one_frame(&format!(
        "{stroke} key g {} click 1 key e {} click 1 {} key ctrl+s",
        at(0.0, 2.0),
        at(2.0, 0.0),
        at(3.0, 0.0),
    ));
    window.wait_for("a.ron is saved");
    assert_eq!(desktop.read("a.ron"), r#"(map: ["S#.#.", ".....", "G...G"])"#);

    let size = state.find("Size").unwrap();
    let (x, y) = (size.area[0] + 110.0, size.middle().1);
    window.send_in_one_frame(&format!(
        "mousemove {x:.0} {y:.0} click 1 key 1 7 Tab 1 5 Return ctrl+s"
    ));
    let rows: Vec<usize> =
        desktop.read("a.ron").split('"').skip(1).step_by(2).map(str::len).collect();
    assert_eq!(rows, [17; 15]);
}
