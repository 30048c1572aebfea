use std::fmt::Write;

use bevy::{
    input::{
        ButtonState, InputPlugin,
        keyboard::{Key as Logical, KeyboardInput},
        mouse::MouseButtonInput,
    },
    prelude::*,
    state::app::StatesPlugin,
    window::WindowEvent,
};
use strum::VariantArray;

use super::{
    actions::{Actions, UiFocus},
    bindings::{Action, BINDINGS, HelpRow, Section, Way},
    chord::{Key, Press},
    keymap::Keymap,
    queue::InputQueue,
    rebinding::{KeyCapture, RebindError},
};
use crate::{
    game::{mode::Mode, platform::desktop::Desktop},
    level::edit::Tool,
};

const US: &str = "qwertyuiopasdfghjkl;zxcvbnm,./";
const AZERTY: &str = "azertyuiopqsdfghjklmwxcvbn,;:!";
const COLEMAK: &str = "qwfpgjluy;arstdhneiozxcvbkm,./";
const DVORAK: &str = "',.pyfgcrlaoeuidhtns;qjkxbmwvz";
const RUSSIAN: &str = "йцукенгшщзфывапролджячсмитьбю.";

fn keymap(mode: Mode, layout: &str) -> Keymap {
    Keymap { mode, layout: US.chars().zip(layout.chars()).collect(), ..default() }
}

fn label(keymap: &Keymap, section: &'static Section, row: &'static HelpRow) -> String {
    let names: Vec<_> = keymap.bindings_of(section, row).map(|it| keymap.name_of(it)).collect();
    names.join(", ") + row.gesture
}

fn app(mode: Mode) -> App {
    let mut app = App::new();
    app.add_plugins((MinimalPlugins, StatesPlugin, InputPlugin, WindowPlugin::default()))
        .insert_state(mode)
        .insert_resource(Desktop::with_threads(false))
        .add_plugins(super::plugin)
        .update();
    app.insert_resource(keymap(mode, US));
    app
}

fn send(app: &mut App, key_code: KeyCode, logical_key: Logical, state: ButtonState) {
    let window = Entity::PLACEHOLDER;
    let event = KeyboardInput { key_code, logical_key, state, text: None, repeat: false, window };
    app.world_mut().write_message(event.clone());
    app.world_mut().write_message(WindowEvent::KeyboardInput(event));
}

fn tap(app: &mut App, code: KeyCode, key: Logical) {
    send(app, code, key.clone(), ButtonState::Pressed);
    send(app, code, key, ButtonState::Released);
}

fn typing(text: &str) -> Logical {
    Logical::Character(text.into())
}

/// What `look` finds in each frame until the queue is empty. Empty frames are left out.
fn frames<T>(app: &mut App, mut look: impl FnMut(&mut World) -> Vec<T>) -> Vec<Vec<T>> {
    let mut seen = Vec::new();
    loop {
        app.update();
        seen.extend(Some(look(app.world_mut())).filter(|frame| !frame.is_empty()));
        if app.world().resource::<InputQueue>().is_empty() {
            return seen;
        }
    }
}

fn fired(app: &mut App) -> Vec<Vec<Action>> {
    frames(app, |world| world.resource::<Actions>().iter().collect())
}

#[test]
fn the_manual_lists_exactly_the_bindings() {
    let mut expected = String::new();
    for section in BINDINGS {
        let mode = Mode::VARIANTS.iter().copied().find(|&mode| (section.applies_in)(mode));
        let keymap = keymap(mode.unwrap(), US);
        writeln!(
            expected,
            "
## {}
",
            section.title
        )
        .unwrap();
        expected += "| Input | Does |\n|---|---|\n";
        for row in section.rows {
            let label = label(&keymap, section, row).replace("Cmd+", "Ctrl+");
            writeln!(expected, "| {label} | {} |", row.help).unwrap();
        }
    }
    let manual = include_str!("../../../docs/keys.md").replace("\r\n", "\n");
    let tables = &manual[manual.find("\n## ").unwrap_or_default()..];
    assert!(tables == expected, "docs/keys.md should end with:\n{expected}");
}

#[test]
fn on_every_layout_the_key_that_the_help_names_gives_its_action_and_no_other() {
    for layout in [US, AZERTY, COLEMAK, DVORAK, RUSSIAN] {
        for &mode in Mode::VARIANTS {
            let keymap = keymap(mode, layout);
            let rows = keymap.sections().flat_map(|section| section.rows);
            for &(chord, action) in rows.flat_map(|row| row.bindings) {
                if !matches!(chord.key, Key::Character('a'..='z') | Key::Position(_)) {
                    continue;
                }
                for name in keymap
                    .names_of(action)
                    .filter(|name| name != "Backspace" && !name.ends_with(['←', '→', '↑', '↓']))
                {
                    let typed = name.to_lowercase().chars().last().unwrap();
                    let place = layout.chars().position(|key| key == typed);
                    let press = Press {
                        character: Some(typed),
                        position: US.chars().nth(place.expect(&name)),
                        named: None,
                        alt: false,
                        ctrl: name.contains("Ctrl+") || name.contains("Cmd+"),
                        shift: name.contains("Shift+"),
                    };
                    let given: Vec<_> =
                        keymap.actions_of(press).into_iter().map(|found| found.0).collect();
                    assert_eq!(given, [action], "{name} in {mode:?} on {layout}");
                }
            }
        }
    }
}

#[test]
fn the_help_names_this_layouts_keys() {
    let names = |layout: &str| {
        let keymap = keymap(Mode::Play, layout);
        [
            Action::Walk(Way::Forward),
            Action::Walk(Way::Left),
            Action::Walk(Way::Back),
            Action::Restart,
        ]
        .map(|action| keymap.names_of(action).next().unwrap())
        .concat()
    };
    assert_eq!([US, AZERTY, COLEMAK, RUSSIAN].map(names), ["WASR", "ZQSR", "WARP", "ЦФЫК"]);
}

#[test]
fn caps_lock_as_control_and_a_russian_key_save() {
    for typed in ["s", "ы"] {
        let mut app = app(Mode::Edit);
        send(&mut app, KeyCode::CapsLock, Logical::Control, ButtonState::Pressed);
        tap(&mut app, KeyCode::KeyS, typing(typed));
        send(&mut app, KeyCode::CapsLock, Logical::Control, ButtonState::Released);
        tap(&mut app, KeyCode::KeyS, typing(typed));
        assert_eq!(fired(&mut app), [[Action::Save], [Action::PickTool(Tool::Start)]]);
    }
}

#[test]
fn steps_share_a_frame_but_those_after_a_restart_come_later() {
    let mut app = app(Mode::Play);
    for (code, typed) in
        [(KeyCode::KeyW, "w"), (KeyCode::KeyA, "a"), (KeyCode::KeyR, "r"), (KeyCode::KeyW, "w")]
    {
        tap(&mut app, code, typing(typed));
    }
    let expected: [&[Action]; 3] = [
        &[Action::Walk(Way::Forward), Action::Walk(Way::Left)],
        &[Action::Restart],
        &[Action::Walk(Way::Forward)],
    ];
    assert_eq!(fired(&mut app), expected);
}

#[test]
fn a_tab_or_a_click_never_shares_a_frame_with_typing() {
    let mut app = app(Mode::Edit);
    app.world_mut().resource_mut::<UiFocus>().is_typing = true;
    tap(&mut app, KeyCode::Digit1, typing("1"));
    tap(&mut app, KeyCode::Digit7, typing("7"));
    tap(&mut app, KeyCode::Tab, Logical::Tab);
    tap(&mut app, KeyCode::Digit5, typing("5"));
    let (button, state, window) = (MouseButton::Left, ButtonState::Pressed, Entity::PLACEHOLDER);
    app.world_mut().write_message(WindowEvent::MouseButtonInput(MouseButtonInput {
        button,
        state,
        window,
    }));
    let mut cursor = app.world().resource::<Messages<WindowEvent>>().get_cursor_current();
    let seen = frames(&mut app, |world| {
        assert_eq!(world.resource::<Actions>().iter().count(), 0, "typing picks no camera");
        let describe = |event: &WindowEvent| match event {
            WindowEvent::KeyboardInput(key) if key.state.is_pressed() => {
                Some(format!("{:?}", key.key_code))
            }
            WindowEvent::MouseButtonInput(_) => Some("click".to_owned()),
            _ => None,
        };
        cursor.read(world.resource()).filter_map(describe).collect()
    });
    assert_eq!(seen, [&["Digit1", "Digit7"][..], &["Tab"], &["Digit5"], &["click"]]);
}

#[test]
fn a_character_typed_with_alt_is_no_shortcut_and_teaches_no_layout() {
    let mut app = app(Mode::Play);
    send(&mut app, KeyCode::AltRight, Logical::AltGraph, ButtonState::Pressed);
    tap(&mut app, KeyCode::KeyR, typing("®"));
    assert!(fired(&mut app).is_empty());
    assert_eq!(app.world().resource::<Keymap>().names_of(Action::Restart).next().unwrap(), "R");
}

#[test]
fn in_a_browser_the_help_names_none_of_the_browsers_own_keys() {
    let labels = |is_in_browser| {
        let keymap = Keymap { is_in_browser, ..keymap(Mode::Edit, US) };
        let of = |section| {
            keymap.rows(section).map(|row| label(&keymap, section, row)).collect::<Vec<_>>()
        };
        keymap.sections().flat_map(of).collect::<Vec<_>>()
    };
    let (desktop, browser) = (labels(false), labels(true));
    let missing: Vec<_> = desktop.iter().filter(|label| !browser.contains(label)).collect();
    assert_eq!(missing, ["Ctrl+N", "F5", "F6", "F11", "F1, ?"]);
    assert!(browser.contains(&"?".to_owned()) && !browser.contains(&String::new()));
}

fn press_of(key: char) -> Press {
    let (character, position) = (Some(key), Some(key));
    Press { character, position, named: None, ctrl: false, shift: false, alt: false }
}

#[test]
fn a_chosen_key_takes_the_usual_ones_place_and_sneaks_with_shift() {
    let mut app = app(Mode::Play);
    let stored = [("Playing: W", "I"), ("Playing: H", "Ctrl+Home"), ("Playing: R", "Nokey")];
    let stored = stored.map(|(id, key)| (id.to_owned(), key.to_owned())).into();
    let unused = app.world_mut().resource_mut::<Keymap>().choose(&stored);
    assert_eq!(unused, Some(("Playing: R", "Nokey")));
    tap(&mut app, KeyCode::KeyW, typing("w"));
    tap(&mut app, KeyCode::KeyI, typing("i"));
    send(&mut app, KeyCode::ShiftLeft, Logical::Shift, ButtonState::Pressed);
    tap(&mut app, KeyCode::KeyI, typing("I"));
    let actions = fired(&mut app).concat();
    assert_eq!(actions, [Action::Walk(Way::Forward), Action::Sneak(Way::Forward)]);
    let name = |action| app.world().resource::<Keymap>().names_of(action).next().unwrap();
    let names = [Action::Hint, Action::Restart, Action::Sneak(Way::Forward)].map(name);
    assert_eq!(names, ["Ctrl+Home", "R", "Shift+I"]);
}

#[test]
fn a_key_is_refused_if_it_is_in_use_in_any_tab_that_the_binding_holds_in() {
    let keymap = keymap(Mode::Play, US);
    let choice = |id: &str, press| {
        keymap.choice_for(keymap.bindings().find(|binding| binding.id() == id).unwrap(), press)
    };
    let taken = |section, help| Err(RebindError::Taken { section, help });
    assert_eq!(choice("Playing: W", press_of('k')), Ok(Some("K".to_owned())));
    assert_eq!(choice("Playing: W", press_of('w')), Ok(None));
    assert_eq!(choice("Playing: W", press_of('h')), taken("Playing", "Hint"));
    assert_eq!(choice("The window: M", press_of('k')), taken("Watching", "Only what the AI knows"));
    assert_eq!(choice("The window: F5", press_of('j')), Err(RebindError::Unusable));
    let shifted = |key| Press { shift: true, ..press_of(key) };
    assert_eq!(choice("Playing: H", shifted('w')), taken("Playing", "Step forward, or up"));
    assert_eq!(choice("Playing: W", shifted('k')), Err(RebindError::Unusable));
}

#[test]
fn a_captured_key_does_nothing_else() {
    let mut app = app(Mode::Play);
    app.world_mut().resource_mut::<KeyCapture>().is_listening = true;
    tap(&mut app, KeyCode::KeyR, typing("r"));
    tap(&mut app, KeyCode::KeyH, typing("h"));
    assert_eq!(fired(&mut app), [[Action::Hint]]);
    assert_eq!(app.world().resource::<KeyCapture>().press, Some(press_of('r')));
}
