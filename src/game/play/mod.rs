//! Play mode: a person explores with the AI's senses, and races it.

mod celebration;
mod coach;
mod controls;
mod export;
mod games;
mod levels;
mod panel;
mod preview;
mod race;
mod records;
mod results;
mod round;

use bevy::prelude::*;

#[cfg(test)]
pub(super) use self::records::Progress;
pub(super) use self::{race::Race, records::Records, round::PlayCommand};
use super::mode::Mode;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        records::plugin,
        round::plugin,
        controls::plugin,
        race::plugin,
        panel::plugin,
        coach::plugin,
        celebration::plugin,
        levels::plugin,
        export::plugin,
    ));
}

fn in_play(mode: Res<Mode>, round: Option<Res<round::Round>>) -> bool {
    *mode == Mode::Play && round.is_some()
}

#[derive(Component)]
struct Player;

/// The AI that the player races. It has a run of its own, and the two share nothing.
#[derive(Component)]
struct Racer;
