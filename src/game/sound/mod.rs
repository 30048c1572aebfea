//! The game's sounds. They are computed, so there is no file to load. Each repeats something that
//! is also on screen.

mod clips;
mod cues;
mod synthesis;

pub(super) use self::cues::plugin;
