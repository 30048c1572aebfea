//! Lets the user put another key in a binding's place.

use bevy::prelude::*;
use bevy_egui::egui;
use strum::VariantArray;

use super::{
    bindings::{Action, WhileDown},
    chord::{Chord, Key, Press},
    keymap::{Binding, Keymap},
};
use crate::game::mode::Mode;

/// While this listens, the next key that is pressed does nothing else.
#[derive(Resource, Default)]
pub(crate) struct KeyCapture {
    pub is_listening: bool,
    pub press: Option<Press>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum RebindError {
    #[error("That key cannot be used.")]
    Unusable,
    #[error("That key is in use: {} ({section}). Change that one first.", help.to_lowercase())]
    Taken { section: &'static str, help: &'static str },
}

impl Keymap {
    /// What to store for a binding that is to be this press: a chord's name, or `None` if the press
    /// is its usual key.
    pub fn choice_for(
        &self,
        binding: Binding,
        press: Press,
    ) -> Result<Option<String>, RebindError> {
        let is_for_walking = |binding: Binding| matches!(binding.action, Action::Walk(_));
        // Shift is kept for sneaking, and Tab for moving between controls.
        let is_usable = !(press.alt || press.shift && is_for_walking(binding))
            && press.named != Some(egui::Key::Tab);
        // A key that acts in a text field too must be one that has no use there.
        let is_function_key = press.named.is_some_and(|key| key.name().starts_with('F'));
        let is_usable =
            is_usable && (!binding.row.acts_while_typing || press.ctrl || is_function_key);
        let key = press.named.map(Key::Named).or(press.position.map(Key::Position));
        let key = key.filter(|_| is_usable).ok_or(RebindError::Unusable)?;
        let is_pressed = |keymap: &Self, chord: Chord| {
            chord.ctrl == press.ctrl && press.is(keymap.key_of(chord))
        };
        for &mode in Mode::VARIANTS.iter().filter(|&&mode| (binding.section.applies_in)(mode)) {
            let keymap = Self { mode, ..self.clone() };
            let clashes = |other: &Binding| {
                // The keys for moving have no use in the replay, which can therefore share them.
                let [one, another] =
                    [binding, *other].map(|it| it.row.while_down == WhileDown::IsHeld);
                let is_in_replay = |it: Binding| it.section.is_for_replay;
                let may_share = one && is_in_replay(*other) || another && is_in_replay(binding);
                let shifts_clash = other.chord.shift == press.shift
                    || other.chord.key == Key::Character('?')
                    || is_for_walking(*other)
                    || is_for_walking(binding);
                other.id() != binding.id()
                    && !may_share
                    && shifts_clash
                    && is_pressed(&keymap, other.chord)
            };
            if let Some(other) = keymap.bindings().find(clashes) {
                return Err(RebindError::Taken {
                    section: other.section.title,
                    help: other.row.help,
                });
            }
        }
        let is_usual = binding.usual.shift == press.shift && is_pressed(self, binding.usual);
        Ok((!is_usual).then(|| Chord { key, ctrl: press.ctrl, shift: press.shift }.to_string()))
    }
}
