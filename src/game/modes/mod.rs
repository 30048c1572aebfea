//! The four tabs. Each is a state of [`Mode`] with a plugin of its own, and none imports another.

mod edit;
mod lab;
mod play;

pub(crate) mod watch;

use bevy::prelude::*;

use self::play::records::Records;
use super::mode::Mode;
use crate::level::{Origin, builtin};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((watch::plugin, play::plugin, edit::plugin, lab::plugin));
}

/// The level that the window opens on when it is started in `mode` and given none.
pub(super) fn first_level(mode: Mode, world: &World) -> Origin {
    match mode {
        Mode::Watch => Origin::Builtin(&builtin::GALLERY[0]),
        Mode::Play => world.resource::<Records>().first_unfinished(),
        Mode::Edit => Origin::Builtin(&builtin::BLANK),
        Mode::Lab => Origin::Builtin(&builtin::LESSONS[0]),
    }
}
