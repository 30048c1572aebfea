//! The built-in levels, which are compiled into the binary.

use super::document::Document;
use crate::level::model::Level;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Builtin {
    /// The name that commands take.
    pub id: &'static str,
    pub text: &'static str,
}

impl Builtin {
    pub fn level(&self) -> Level {
        let document = Document::from_bytes(self.id, self.text.into());
        document.expect("the tests read every built-in level").level
    }
}

macro_rules! builtin {
    ($folder:literal, $id:literal) => {
        Builtin { id: $id, text: include_str!(concat!("../../../levels/", $folder, $id, ".ron")) }
    };
}

macro_rules! builtins {
    ($folder:literal: $($id:literal),* $(,)?) => {
        &[$(builtin!($folder, $id)),*]
    };
}

/// The levels to watch. The first is the one that the window opens on.
pub(crate) const GALLERY: &[Builtin] = builtins!("":
    "labyrinth", "first-steps", "choices", "pocket", "cycles", "last-look", "halls", "sealed",
    "sprawl", "wormholes",
);

/// Levels that go beyond the published algorithm: other tilings, sensors and goal rules, moving
/// walls, and the games.
pub(crate) const WORLDS: &[Builtin] = builtins!("worlds/":
    "honeycomb", "shards", "colonnade", "keen-eyes", "harvest", "three-keys", "clockwork",
    "night-watch", "treasure-hunt",
);

/// Levels to play by the rays alone, with no clue.
pub(crate) const CLASSICS: &[Builtin] = builtins!("classics/":
    "turn-back", "side-glance", "behind-you", "roundabout", "nearest-first", "closets",
    "open-floor", "short-sight", "long-sight", "island", "many-doors", "shortcuts", "the-citadel",
);

/// One part of the campaign.
#[derive(Debug)]
pub(crate) struct Chapter {
    pub name: &'static str,
    /// What is new in it, in a sentence.
    #[cfg_attr(not(feature = "game"), expect(dead_code, reason = "only the window says it"))]
    pub about: &'static str,
    pub levels: &'static [Builtin],
}

/// The campaign, in order.
#[rustfmt::skip]
pub(crate) static CHAPTERS: [Chapter; 7] = [
    Chapter {
        name: "First light",
        about: "Your rays show a little of the dark. Learn what they can tell you.",
        levels: builtins!("campaign/": "first-light", "blind-alleys", "lantern-lanes"),
    },
    Chapter {
        name: "The hedges",
        about: "You are given a clue to the gem. The AI is not.",
        levels: builtins!("campaign/": "three-terraces", "weathervane", "warmer-colder", "knot-garden"),
    },
    Chapter {
        name: "The marsh",
        about: "Mud costs extra moves, and portals save them.",
        levels: builtins!("campaign/": "the-causeway", "six-isles", "ford-or-ferry", "drowned-village"),
    },
    Chapter {
        name: "The clockworks",
        about: "Doors and rotors keep time by your moves.",
        levels: builtins!("campaign/": "lock-gates", "gear-train", "clock-face"),
    },
    Chapter {
        name: "The glacier",
        about: "The ice has cracked into hexagons and triangles.",
        levels: builtins!("campaign/": "snowflake", "iceberg", "crevasses"),
    },
    Chapter {
        name: "The vaults",
        about: "A rival hunts the same gems as you.",
        levels: builtins!("campaign/": "counting-house", "strongrooms", "the-undercroft"),
    },
    Chapter {
        name: "The keep",
        about: "Guards walk the halls, and they hear you run.",
        levels: &[
            builtin!("campaign/", "the-sentry"),
            builtin!("campaign/", "twin-cloisters"),
            builtin!("worlds/", "night-watch"),
            builtin!("campaign/", "last-light"),
        ],
    },
];

/// The campaign's levels, in order.
pub(crate) fn campaign() -> impl Iterator<Item = &'static Builtin> + Clone {
    CHAPTERS.iter().flat_map(|chapter| chapter.levels)
}

/// The lab's lessons. The lab opens on the first.
pub(crate) const LESSONS: &[Builtin] = builtins!("lessons/":
    "around-a-wall", "swamp", "greedy-trap", "overweight", "portal", "inconsistent-heuristic",
    "next-hop", "moat", "courtyard", "plaza",
);

/// What a new level in the editor starts from.
pub(crate) static BLANK: Builtin =
    Builtin { id: "blank", text: include_str!("../../../levels/blank.ron") };

/// Each level once. One that is also in the campaign comes at its place there.
pub(crate) fn all() -> impl Iterator<Item = &'static Builtin> {
    let worlds = WORLDS.iter().filter(|world| campaign().all(|level| level.id != world.id));
    GALLERY.iter().chain(worlds).chain(campaign()).chain(CLASSICS).chain(LESSONS)
}

pub(crate) fn find(id: &str) -> Option<&'static Builtin> {
    all().find(|builtin| builtin.id.eq_ignore_ascii_case(id))
}
