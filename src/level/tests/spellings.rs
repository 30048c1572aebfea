//! Files as people and their editors really save them.

use super::{FROZEN_V1, samples::*};
use crate::level::Level;

fn read(bytes: impl Into<Vec<u8>>) -> Level {
    document(bytes).level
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
        text.replace('\n', " // note\n").into(),
    ]
}

#[test]
fn a_first_line_of_fields_is_no_title_whatever_brackets_its_text_has() {
    let text = "(name: \"Smile :)\", doors: [\n(cell: (0, 0), side: East)], map: [\"S.\"])";
    assert_eq!(document(text).level.name, "Smile :)");
}

#[test]
fn every_spelling_reads_as_the_clean_file() {
    for (_, clean) in SAMPLES {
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
fn a_title_line_is_passed_over() {
    for title in [
        "Final (2019)",
        "# My maze",
        "old maze: 2 by 2",
        "Café",
        "My map: easy",
        "Map",
        "Ann's 2nd try",
        "16 by 16 maze",
    ] {
        for (_, clean) in SAMPLES {
            assert_eq!(read(format!("{title}\n{clean}")), read(clean), "{title}");
        }
    }
}

#[test]
fn a_title_above_posts_needs_no_words() {
    for title in ["2019", "== A =="] {
        assert_eq!(read(format!("{title}\n{WALLS}")), read(WALLS), "{title}");
    }
}

#[test]
fn a_no_break_space_is_a_space_between_tokens_and_itself_in_a_name() {
    let level = read("(\u{a0}name:\u{202f}\"a\u{a0}b\",\u{a0}map: [\"S\"])\u{a0}");
    assert_eq!(level.name, "a\u{a0}b");
}

#[test]
fn an_indented_walls_drawing_reads_the_same() {
    assert_eq!(read(format!("  {}", WALLS.replace('\n', "\n  "))), read(WALLS));
}
