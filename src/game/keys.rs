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
    /// Where it is on the keyboard.
    pub code: KeyCode,
    pub is_repeat: bool,
    /// Control, or Command on a Mac.
    pub with_command: bool,
    pub with_shift: bool,
}

impl Press {
    pub fn is_character(&self, wanted: &str) -> bool {
        matches!(&self.key, Key::Character(text) if text == wanted)
    }
}

#[derive(Resource, Default)]
pub(super) struct Keys {
    presses: Vec<Press>,
    /// The keys that are down, oldest first, each with the seconds since it was pressed.
    held: Vec<(KeyCode, f32)>,
    is_taken: bool,
    deferred: Vec<Press>,
    /// The letters pressed with Control in this frame, whoever has the keyboard.
    pub chord_letters: Vec<String>,
}

impl Keys {
    /// Presses without Control, with a held key's repeats.
    pub fn plain(&self) -> impl Iterator<Item = &Press> {
        self.presses.iter().filter(|press| !press.with_command)
    }

    /// Keeps the presses after the first that `starts_afresh` for the next frame, so that they
    /// reach whatever it starts.
    pub fn defer_after(&mut self, starts_afresh: impl Fn(&Press) -> bool) {
        if let Some(index) = self.presses.iter().position(starts_afresh) {
            self.deferred = self.presses.split_off(index + 1);
        }
    }

    /// Presses with Control.
    pub fn chords(&self) -> impl Iterator<Item = &Press> {
        self.presses.iter().filter(|press| press.with_command)
    }

    pub fn held(&self) -> impl DoubleEndedIterator<Item = (KeyCode, f32)> {
        self.held.iter().copied().filter(|_| !self.is_taken)
    }

    pub fn is_shifted(&self) -> bool {
        self.held().any(|(code, _)| matches!(code, KeyCode::ShiftLeft | KeyCode::ShiftRight))
    }

    /// Presses without Control, once each.
    pub fn fresh(&self) -> impl Iterator<Item = &Press> {
        self.plain().filter(|press| !press.is_repeat)
    }
}

fn collect(
    mut events: MessageReader<KeyboardInput>,
    mut focus_lost: MessageReader<KeyboardFocusLost>,
    (focus, time): (Res<UiFocus>, Res<Time>),
    mut keys: ResMut<Keys>,
) {
    use KeyCode::{ControlLeft, ControlRight, ShiftLeft, ShiftRight, SuperLeft, SuperRight};
    keys.presses = std::mem::take(&mut keys.deferred);
    keys.chord_letters.clear();
    keys.is_taken = focus.has_dialog || focus.is_typing;
    for (_, seconds) in &mut keys.held {
        *seconds += time.delta_secs();
    }
    for event in events.read() {
        let code = event.key_code;
        if !event.repeat {
            keys.held.retain(|&(held, _)| held != code);
            keys.held.extend(event.state.is_pressed().then_some((code, 0.0)));
        }
        if !event.state.is_pressed() {
            continue;
        }
        let key = match &event.logical_key {
            Key::Character(text) => Key::Character(text.to_lowercase().into()),
            other => other.clone(),
        };
        // Read from the events, since a quick chord is over before a slow frame ends.
        let is_down = |wanted: &[KeyCode]| keys.held.iter().any(|(code, _)| wanted.contains(code));
        let with_command = is_down(&[ControlLeft, ControlRight, SuperLeft, SuperRight]);
        let press = Press {
            key,
            code,
            is_repeat: event.repeat,
            with_command,
            with_shift: is_down(&[ShiftLeft, ShiftRight]),
        };
        if let (Key::Character(letter), true) = (&press.key, with_command) {
            keys.chord_letters.push(letter.to_string());
        }
        let is_no_typing =
            with_command && press.is_character("s") || matches!(press.key, Key::F5 | Key::F6);
        if !keys.is_taken || is_no_typing && !focus.has_dialog {
            keys.presses.push(press);
        } else {
            // Escape gives the keyboard back, also for the keys that follow it in this frame.
            keys.is_taken = press.key != Key::Escape;
        }
    }
    if focus_lost.read().count() > 0 {
        keys.held.clear();
    }
}
