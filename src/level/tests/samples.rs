//! A small file in each format, and ways to read it.

use proptest::prelude::*;

use super::{FROZEN_GROUND, FROZEN_HEX, FROZEN_TRIANGLE, FROZEN_V1, FROZEN_WAYPOINTS};
use crate::level::{Document, Format, Level};

pub(super) const WALLS: &str = "+---+---+\n| S   G |\n+   +---+\n|       |\n+---+---+\n";
pub(super) const BLOCKS: &str = "#####\n#S.G#\n#.###\n#####\n";
pub(super) const MMS_MAP: &str =
    "*===*===*===*\nI       I   I\n*   *===*   *\nI           I\n*===*===*===*\n";
pub(super) const NUM: &str =
    "0 0 0 0 1 1\n0 1 1 0 0 1\n1 0 1 0 1 0\n1 1 1 1 1 0\n2 0 0 1 1 0\n2 1 1 1 0 1\n";
pub(super) const MOVING_AI: &str = "type octile\nheight 3\nwidth 5\nmap\n..GWW\nST.@O\n.@...\n";

pub(super) const SAMPLES: [(Format, &str); 8] = [
    (Format::RON, FROZEN_V1),
    (Format::RON, FROZEN_GROUND),
    (Format::RON, FROZEN_WAYPOINTS),
    (Format::MICROMOUSE, WALLS),
    (Format::BLOCKS, BLOCKS),
    (Format::MMS_MAP, MMS_MAP),
    (Format::MMS_NUM, NUM),
    (Format::MOVING_AI, MOVING_AI),
];

pub(super) const HEXAGONS: &str = " ___\n/ S \\___\n\\___  G \\\n    \\___/\n";
pub(super) const TRIANGLES: &str = "  +---+\n /S G/\n+---+\n";
pub(super) const SLANTED: [&str; 4] = [FROZEN_HEX, FROZEN_TRIANGLE, HEXAGONS, TRIANGLES];

#[track_caller]
pub(super) fn document(bytes: impl Into<Vec<u8>>) -> Document {
    Document::from_bytes("maze", bytes.into()).unwrap_or_else(|error| panic!("{error}"))
}

pub(super) fn nameless(bytes: impl Into<Vec<u8>>) -> Level {
    Level { name: String::new(), ..document(bytes).level }
}

/// Never empty, and rich in quotes, backslashes and control characters.
pub(super) fn any_text() -> impl Strategy<Value = String> {
    prop::collection::vec(any::<char>(), 1..12).prop_map(String::from_iter)
}
