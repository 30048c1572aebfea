//! Files as people and their editors really save them.

use super::FROZEN_V1;
use crate::level::{Document, Level};

const WALLS: &str = "+---+---+\n| S   G |\n+   +---+\n|       |\n+---+---+\n";
const BLOCKS: &str = "#####\n#S.G#\n#.###\n#####\n";

fn read(bytes: impl Into<Vec<u8>>) -> Level {
    Document::from_bytes("maze", bytes.into()).unwrap_or_else(|error| panic!("{error}")).level
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// The same text in every encoding and with every kind of line end and padding.
pub(super) fn spellings(text: &str) -> Vec<Vec<u8>> {
    vec![
        format!("\u{feff}{text}").into(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        text.replace('\n', "  \t\n").into(),
        format!("\n{}\n", text.replace('\n', "\n\n")).into(),
        format!("// by me\n{}", text.replace('\n', "\n// note\n")).into(),
    ]
}

#[test]
fn every_spelling_reads_as_the_clean_file() {
    for clean in [FROZEN_V1, WALLS, BLOCKS] {
        for (number, bytes) in spellings(clean).into_iter().enumerate() {
            assert_eq!(read(bytes), read(clean), "spelling {number} of\n{clean}");
        }
        assert_eq!(read(clean.replace('S', "s").replace('G', "g")), read(clean));
    }
    for facing in ["east", "EAST"] {
        assert_eq!(read(FROZEN_V1.replace("East", facing)), read(FROZEN_V1));
    }
}

#[test]
fn a_title_above_a_bare_drawing_is_passed_over() {
    for title in ["Final (2019)", "# My maze", "old maze: 2 by 2", "Café", "My map: easy"] {
        for clean in [WALLS, BLOCKS] {
            assert_eq!(read(format!("{title}\n{clean}")), read(clean), "{title}");
        }
    }
}

#[test]
fn an_indented_walls_drawing_reads_the_same() {
    assert_eq!(read(format!("  {}", WALLS.replace('\n', "\n  "))), read(WALLS));
}
