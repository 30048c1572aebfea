//! The way in: a searcher checks a query, runs the chosen algorithm, and reuses its memory for the
//! next query.

pub(super) mod found;
pub(super) mod grid;

#[cfg(any(feature = "game", test))]
mod inspect;
pub(super) mod network;
#[cfg(any(feature = "game", test))]
pub(super) mod recording;
