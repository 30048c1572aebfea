//! Spreads a press and its release over two frames.
//!
//! A tap on a touchpad, or any click at a low frame rate, can begin and end within one frame.
//! Sliders and anything else that is dragged would never see the button down.

use bevy::prelude::*;
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui::Event};

pub(super) fn plugin(app: &mut App) {
    let between = spread.after(EguiPreUpdateSet::ProcessInput).before(EguiPreUpdateSet::BeginPass);
    app.add_systems(PreUpdate, between);
}

fn spread(mut input: Single<&mut EguiInput>, mut held_back: Local<Vec<Event>>) {
    held_back.append(&mut input.events);
    let is_press = |event: &Event| matches!(event, Event::PointerButton { pressed: true, .. });
    let now = held_back.iter().position(is_press).map_or(held_back.len(), |press| press + 1);
    input.events.extend(held_back.drain(..now));
}
