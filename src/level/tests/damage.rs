//! Whatever the bytes, a reader gives a sound level or a message.

use proptest::prelude::*;

use super::samples::{SAMPLES, SLANTED};
use crate::level::{
    Document,
    testing::{any_level, seeded},
};

const PIECES: [&str; 26] = [
    "",
    " ",
    "\n",
    "\r",
    "\t",
    "\"",
    "\\",
    "/*",
    "//",
    "(",
    ")",
    ",",
    "+",
    "|",
    "#",
    "S",
    "W",
    "0",
    "1",
    "99999999999",
    "é",
    "\u{a0}",
    "\u{3000}",
    "map",
    "/",
    "_",
];

fn assert_sound(bytes: Vec<u8>) -> Option<Document> {
    match Document::from_bytes("maze", bytes) {
        Ok(document) => {
            let level = &document.level;
            assert!(level.goals.cells().chain([level.start]).all(|at| level.grid.is_open(at)));
            assert!(
                document
                    .lint()
                    .iter()
                    .all(|warning| warning.severity == crate::level::Severity::Warning)
            );
            Some(document)
        }
        Err(error) => {
            assert!(error.to_string().contains("maze"), "{error}");
            None
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn arbitrary_bytes(bytes in prop::collection::vec(any::<u8>(), 0..64)) {
        assert_sound(bytes);
    }

    #[test]
    fn a_damaged_file_that_still_reads_can_be_saved(
        damage in prop::collection::vec((any::<usize>(), 0..3usize, 0..PIECES.len()), 1..4),
        level in any_level(),
    ) {
        for text in SAMPLES.map(|(_, text)| text).into_iter().chain(SLANTED) {
            let mut bytes = text.as_bytes().to_vec();
            for &(at, length, piece) in &damage {
                let at = at % bytes.len();
                bytes.splice(at..bytes.len().min(at + length), PIECES[piece].bytes());
            }
            if let Some(document) = assert_sound(bytes.clone())
                && document.format().is_writable()
            {
                let saved = document.rewritten(&level);
                prop_assert!(saved.is_ok(), "{saved:?} for\n{}", String::from_utf8_lossy(&bytes));
            }
        }
    }
}
