//! Turns keys into named actions, in the order in which they were pressed.
//!
//! A new key is a row in [`bindings`]. Systems read [`actions::Actions`], and never the keyboard.

pub(crate) mod actions;
pub(crate) mod bindings;
mod chord;
pub(crate) mod keymap;
pub(crate) mod queue;
pub(crate) mod rebinding;
#[cfg(test)]
mod tests;

use bevy::{input::InputSystems, prelude::*};

use self::{
    actions::{Actions, UiFocus},
    keymap::Keymap,
    queue::InputQueue,
    rebinding::KeyCapture,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Actions>()
        .init_resource::<Keymap>()
        .init_resource::<UiFocus>()
        .init_resource::<InputQueue>()
        .init_resource::<KeyCapture>()
        .add_systems(
            PreUpdate,
            (keymap::refresh, queue::release, keymap::note_device).chain().before(InputSystems),
        );
}
