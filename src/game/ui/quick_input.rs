//! Mends input that begins and ends within one frame, as a touchpad's tap does, or anything at a
//! low frame rate, and input that is no news.

use bevy::prelude::*;
use bevy_egui::{
    EguiInput, EguiPreUpdateSet,
    egui::{Event, Modifiers},
};

use crate::game::{FrameSet, keys::Keys};

pub(super) fn plugin(app: &mut App) {
    let between = (drop_echo, spread)
        .chain()
        .after(EguiPreUpdateSet::ProcessInput)
        .before(EguiPreUpdateSet::BeginPass);
    app.add_systems(PreUpdate, between).add_systems(Update, restore_chords.in_set(FrameSet::Input));
}

/// A chord whose Control key is already up again arrives as a plain letter, and would be typed.
fn restore_chords(keys: Res<Keys>, mut input: Single<&mut EguiInput>) {
    for letter in &keys.chord_letters {
        let is_typed =
            |event: &Event| matches!(event, Event::Text(text) if text.to_lowercase() == *letter);
        if let Some(index) = input.events.iter().position(is_typed) {
            input.events.remove(index);
            if let Some(Event::Key { modifiers, .. }) = input.events.get_mut(index) {
                *modifiers |= Modifiers::COMMAND;
            }
        }
    }
}

/// The modifiers are sent in every frame, and any event makes egui ask for another frame.
fn drop_echo(mut input: Single<&mut EguiInput>, mut last: Local<Modifiers>) {
    if let Some(&Event::ModifiersChanged(now)) = input.events.last()
        && std::mem::replace(&mut *last, now) == now
        && input.events.len() == 1
    {
        input.events.clear();
    }
}

/// A slider, or anything else that is dragged, must see the button down for a frame.
fn spread(mut input: Single<&mut EguiInput>, mut held_back: Local<Vec<Event>>) {
    held_back.append(&mut input.events);
    let is_press = |event: &Event| matches!(event, Event::PointerButton { pressed: true, .. });
    let now = held_back.iter().position(is_press).map_or(held_back.len(), |press| press + 1);
    input.events.extend(held_back.drain(..now));
}
