//! What a person who plays is told, and a reference player who reasons from just that. Its advice
//! is the hint, and its run sets par.
//!
//! The layers, from the bottom up:
//!
//! 1. `clue`: what the clue says in a cell, and the log of what it has said.
//! 2. `view`: all that the player's screen shows. The layers above it see the level only through it.
//! 3. `planning`: where the goal probably is, and the likeliest way there.
//! 4. `evasion`: the next move among guards.
//! 5. `advice`: the next decision, with its reason.
//! 6. `reference`: a whole run by that advice.

mod advice;
mod clue;
mod evasion;
mod planning;
mod reference;
mod view;

pub(crate) use reference::reference_run;
#[cfg(feature = "game")]
pub(crate) use view::Passage;
#[cfg(any(feature = "game", test))]
pub(crate) use {
    advice::{Advice, Reason},
    clue::{ClueLog, ClueReading},
    view::PlayerView,
};
