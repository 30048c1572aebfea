//! The levels inside the binary.

use std::path::Path;

use super::{Diagnostic, Document, Level, Origin};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Builtin {
    /// The name that commands take.
    pub id: &'static str,
    pub text: &'static str,
}

impl Builtin {
    pub fn level(&'static self) -> Level {
        Document::open(&Origin::Builtin(self)).expect("the tests read every built-in level").level
    }
}

macro_rules! builtins {
    ($folder:literal: $($id:literal),* $(,)?) => {
        &[$(Builtin {
            id: $id,
            text: include_str!(concat!("../../levels/", $folder, $id, ".ron")),
        }),*]
    };
}

/// The levels to watch. The first is the one that the window opens on.
pub(crate) const GALLERY: &[Builtin] = builtins!("":
    "labyrinth", "first-steps", "choices", "pocket", "cycles", "last-look", "halls", "sealed",
    "sprawl", "wormholes",
);

/// Beyond the published algorithm: other grids, senses and goals, walls that move, and the games.
pub(crate) const WORLDS: &[Builtin] = builtins!("worlds/":
    "honeycomb", "shards", "colonnade", "keen-eyes", "harvest", "three-keys", "clockwork",
    "treasure-hunt", "night-watch",
);

/// The levels to play, in order.
pub(crate) const CAMPAIGN: &[Builtin] = builtins!("campaign/":
    "first-light", "turn-back", "side-glance", "behind-you", "roundabout", "nearest-first", "closets",
    "open-floor", "short-sight", "long-sight", "island", "many-doors", "shortcuts", "the-citadel",
);

/// The lab's lessons. The first is the one that it opens on.
pub(crate) const LESSONS: &[Builtin] = builtins!("lessons/":
    "around-a-wall", "swamp", "greedy-trap", "overweight", "portal", "inconsistent-heuristic",
    "next-hop", "moat", "courtyard", "plaza",
);

/// What a new level in the editor starts from.
pub(crate) static BLANK: Builtin =
    Builtin { id: "blank", text: include_str!("../../levels/blank.ron") };

pub(crate) fn all() -> impl Iterator<Item = &'static Builtin> {
    GALLERY.iter().chain(WORLDS).chain(CAMPAIGN).chain(LESSONS)
}

pub(crate) fn find(id: &str) -> Option<&'static Builtin> {
    all().find(|builtin| builtin.id.eq_ignore_ascii_case(id))
}

/// A bare word that names no file was probably meant as a built-in level.
pub(super) fn suggest_for(path: &Path, error: Diagnostic) -> Diagnostic {
    match path.to_str().filter(|word| !path.exists() && !word.contains(['/', '\\', '.'])) {
        Some(word) => {
            let ids: Vec<&str> = all().map(|builtin| builtin.id).collect();
            Diagnostic::error(word, "there is no such file or built-in level")
                .with_help("`path-discovery levels` lists the built-in levels")
                .guessing(word, &ids)
        }
        None => error,
    }
}
