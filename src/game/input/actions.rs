//! What the user asks for in this frame.

use bevy::prelude::*;

use super::bindings::Action;

#[derive(Resource, Default)]
pub(crate) struct Actions {
    pub(super) fired: Vec<Action>,
    pub(super) held: Vec<(Action, f32)>,
    pub(super) triggered: Vec<Action>,
}

impl Actions {
    /// This frame's actions, in the order in which they were asked for.
    pub fn iter(&self) -> impl Iterator<Item = Action> {
        self.fired.iter().copied()
    }

    pub fn has(&self, action: Action) -> bool {
        self.fired.contains(&action)
    }

    /// The actions whose keys are down, oldest first, each with the seconds since its press.
    pub fn held(&self) -> impl DoubleEndedIterator<Item = (Action, f32)> {
        self.held.iter().copied()
    }

    /// Fires an action in the next frame, as if its key had been pressed. Buttons use this.
    pub fn trigger(&mut self, action: Action) {
        self.triggered.push(action);
    }
}

/// Whether egui has the keyboard focus, as of the last frame.
#[derive(Resource, Default)]
pub(crate) struct UiFocus {
    /// A dialog or a menu is open. It takes every key, and pauses Play.
    pub has_dialog: bool,
    /// A text field, or a control that was reached with Tab, has the keyboard.
    pub is_typing: bool,
}
