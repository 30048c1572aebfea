//! A key with its modifiers: as a binding names it, and as it was pressed.

use std::{fmt, str::FromStr};

use bevy::input::keyboard::{self, KeyCode, KeyboardInput};
use bevy_egui::{
    egui,
    helpers::{bevy_to_egui_key, bevy_to_egui_physical_key},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    /// The key that types this character, wherever the layout has it. This suits a shortcut that
    /// is remembered by its letter.
    Character(char),
    /// The key that lies where a US keyboard has this character. This suits keys that are used
    /// together, such as W, A, S and D.
    Position(char),
    Named(egui::Key),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Chord {
    pub key: Key,
    /// Control, or Command on a Mac.
    pub ctrl: bool,
    pub shift: bool,
}

impl Chord {
    pub const fn of(key: Key) -> Self {
        Self { key, ctrl: false, shift: false }
    }

    pub const fn ctrl(self) -> Self {
        Self { ctrl: true, ..self }
    }

    pub const fn shift(self) -> Self {
        Self { shift: true, ..self }
    }
}

/// The chord as the settings file names it, such as `Ctrl+S`. A character stands for its place on a
/// US keyboard.
impl fmt::Display for Chord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.ctrl { "Ctrl+" } else { "" })?;
        f.write_str(if self.shift { "Shift+" } else { "" })?;
        match self.key {
            Key::Character(character) | Key::Position(character) => character.to_uppercase().fmt(f),
            Key::Named(key) => f.write_str(key.name()),
        }
    }
}

impl FromStr for Chord {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (ctrl, text) = text.strip_prefix("Ctrl+").map_or((false, text), |rest| (true, rest));
        let (shift, text) = text.strip_prefix("Shift+").map_or((false, text), |rest| (true, rest));
        let position = only_character(text).filter(char::is_ascii_graphic).map(Key::Position);
        let key = position.or(egui::Key::from_name(text).map(Key::Named)).ok_or(())?;
        Ok(Self { key, ctrl, shift })
    }
}

/// A key that went down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Press {
    /// The character that the key types in the user's layout, in lower case.
    pub character: Option<char>,
    /// The character that the key would type on a US keyboard.
    pub position: Option<char>,
    /// Set for a key that types no character.
    pub named: Option<egui::Key>,
    pub ctrl: bool,
    pub shift: bool,
    /// Alt, the right Alt or Option. The key then types another character, and is no shortcut.
    pub alt: bool,
}

impl Press {
    /// The press in this event, with both modifiers off. The caller fills them in.
    pub fn of(event: &KeyboardInput) -> Self {
        let (character, named) = match &event.logical_key {
            keyboard::Key::Character(text) => (only_character(text), None),
            other => (None, bevy_to_egui_key(other)),
        };
        Self {
            character,
            position: position_of(event.key_code),
            named,
            ctrl: false,
            shift: false,
            alt: false,
        }
    }

    pub fn is(self, key: Key) -> bool {
        match key {
            Key::Named(named) => self.named == Some(named),
            Key::Position(position) => self.position == Some(position),
            // A Russian layout has no Latin letters, and AZERTY has its digits only with Shift.
            // There the position of the key counts.
            Key::Character(wanted) => self.character.is_some_and(|typed| {
                let goes_by_position = !typed.is_ascii() || wanted.is_ascii_digit();
                typed == wanted || goes_by_position && self.position == Some(wanted)
            }),
        }
    }
}

fn position_of(code: KeyCode) -> Option<char> {
    only_character(bevy_to_egui_physical_key(&code)?.symbol_or_name())
        .filter(char::is_ascii_graphic)
}

fn only_character(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.next().is_none())?.to_lowercase().next()
}
