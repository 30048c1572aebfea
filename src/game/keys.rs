//! This frame's key presses, in order and with none lost, unless a text field has them.

use bevy::{
    input::keyboard::{Key, KeyboardFocusLost, KeyboardInput},
    prelude::*,
};

use super::{FrameSet, ui::UiFocus};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Keys>().add_systems(Update, collect.before(FrameSet::Input));
}

#[derive(Clone, Debug)]
pub(super) struct Press {
    /// What the key says, letters in lower case.
    pub key: Key,
    pub is_repeat: bool,
    /// Control, or Command on a Mac.
    pub with_command: bool,
}

impl Press {
    pub fn is_character(&self, wanted: &str) -> bool {
        matches!(&self.key, Key::Character(text) if text == wanted)
    }
}

#[derive(Resource, Default)]
pub(super) struct Keys {
    presses: Vec<Press>,
    held: Vec<KeyCode>,
}

impl Keys {
    /// Presses without Control, with a held key's repeats.
    pub fn plain(&self) -> impl Iterator<Item = &Press> {
        self.presses.iter().filter(|press| !press.with_command)
    }

    /// Presses without Control, once each.
    pub fn fresh(&self) -> impl Iterator<Item = &Press> {
        self.plain().filter(|press| !press.is_repeat)
    }
}

fn collect(
    mut events: MessageReader<KeyboardInput>,
    mut focus_lost: MessageReader<KeyboardFocusLost>,
    focus: Res<UiFocus>,
    mut keys: ResMut<Keys>,
) {
    use KeyCode::{ControlLeft, ControlRight, SuperLeft, SuperRight};
    keys.presses.clear();
    let mut is_taken = focus.has_keyboard;
    for event in events.read() {
        keys.held.retain(|&code| code != event.key_code);
        if !event.state.is_pressed() {
            continue;
        }
        keys.held.push(event.key_code);
        let key = match &event.logical_key {
            Key::Character(text) => Key::Character(text.to_lowercase().into()),
            other => other.clone(),
        };
        // Read from the events, since a quick chord is over before a slow frame ends.
        let with_command = (keys.held.iter())
            .any(|code| matches!(code, ControlLeft | ControlRight | SuperLeft | SuperRight));
        if is_taken {
            // Escape gives the keyboard back, also for the keys that follow it in this frame.
            is_taken = key != Key::Escape;
        } else {
            keys.presses.push(Press { key, is_repeat: event.repeat, with_command });
        }
    }
    if focus_lost.read().count() > 0 {
        keys.held.clear();
    }
}
