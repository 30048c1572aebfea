//! What a level tells and asks of a person who plays it. The AI is told none of it.

use serde::Deserialize;

/// What a player is told of the goals that are due, through any wall. Fingerprints hash the
/// discriminants, so the variants must stay in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Clue {
    /// Where each of them is.
    #[serde(alias = "beacon", alias = "BEACON")]
    Beacon,
    /// In which of eight directions the nearest lies.
    #[serde(alias = "bearing", alias = "BEARING")]
    Bearing,
    /// How far away the nearest is as the crow flies, in whole cells.
    #[serde(alias = "distance", alias = "DISTANCE")]
    Distance,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Challenge {
    pub clue: Option<Clue>,
    /// Whether the player is shown the level's bounding box.
    pub shows_outline: bool,
    /// The highest score that earns three stars. Without it, that limit is measured.
    pub par: Option<u32>,
}
