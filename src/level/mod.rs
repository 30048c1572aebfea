//! Levels: what they are, and how they are read, written, checked, edited and generated.
//!
//! The layers, from the bottom up. Each uses only those before it.
//!
//! 1. `model`: the [`Level`] itself, its limits and its fingerprint.
//! 2. `route`: whether a level can be won, and in how few moves.
//! 3. `text`: a file's text, and the [`Diagnostic`] that points into it.
//! 4. `drawing`: walls and blocks, drawn in characters.
//! 5. `checks`: rules and lints.
//! 6. `formats`: a reader and a writer for each [`Format`], from bytes and to bytes.
//! 7. `edit`: changes, strokes and undo.
//! 8. `generate`: levels made from a seed.
//! 9. `documents`: opening, saving and sharing by [`ShareLink`]. Only this layer touches the file system.
//! 10. `fuzz`: the entry points of the fuzzer.

mod checks;
mod documents;
mod drawing;
pub(crate) mod edit;
mod formats;
pub mod fuzz;
pub(crate) mod generate;
mod model;
mod route;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod text;

#[cfg(feature = "game")]
pub(crate) use documents::has_contents;
pub(crate) use documents::{
    Document, LinkMode, Origin, Overrides, ShareLink, builtin, campaign, is_named_like_a_readme,
    is_plain_prose, write_atomically,
};
pub(crate) use drawing::{End, Layout, Slot, central_goals, corner_start};
pub(crate) use formats::{Format, Scenario, Scenarios, WriteError};
pub(crate) use model::Drawing;
#[cfg(feature = "game")]
pub(crate) use model::{Challenge, Link};
pub(crate) use model::{
    Clue, GoalRule, Goals, Guard, Level, LinkAction, limits, printable, printable_json,
};
#[cfg(test)]
pub(crate) use model::{Waypoint, Waypoints};
#[cfg(any(feature = "game", test))]
pub(crate) use route::perfect::PerfectRoute;
pub(crate) use route::perfect::score_of;
#[cfg(any(feature = "game", test))]
pub(crate) use text::Severity;
#[cfg(all(feature = "game", target_family = "wasm"))]
pub(crate) use text::SourceError;
#[cfg(feature = "game")]
pub(crate) use text::SourcePlace;
pub(crate) use text::{Diagnostic, ReadOptions};
