//! What holds for every row of the table.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{interface::*, *};
use crate::{
    grid::{Cell, Grid},
    level::{
        Document, Drawing, Level, ReadOptions,
        testing::{any_level, any_level_with_ground, any_tiled_level, seeded},
    },
};

/// Names for the tests of single formats.
impl Format {
    pub const MICROMOUSE: Self = text_drawing::MICROMOUSE;
    pub const MMS_MAP: Self = text_drawing::MMS_MAP;
    pub const BLOCKS: Self = text_drawing::BLOCKS;
    pub const MMS_NUM: Self = mms_num::MMS_NUM;
    pub const MOVING_AI: Self = moving_ai::MOVING_AI;
}

/// A binary format that can only be read: a signature, and then a row's length.
const CORRIDOR: Format = Format(&Definition {
    name: "corridor",
    read_as: &["corridor"],
    extension: "bin",
    owns_extension: true,
    start_and_goals: StartAndGoals::Picked,
    is_octile: false,
    reader: Some(Reader {
        name: "corridor",
        recognises_bytes: Some(|bytes| bytes.starts_with(b"\x01ROW\0")),
        options: &[],
        recognises: |_| false,
        precedence: Precedence::Header,
        read: |source, _| {
            let grid = Grid::new(source.bytes()[5].into(), 1);
            let level = Level::new(Drawing::Blocks, grid, Cell::new(0, 0));
            Ok(Parsed::new(level, CORRIDOR))
        },
        samples: &[],
    }),
    writer: None,
});

#[test]
fn a_binary_format_is_read_by_its_signature_and_need_not_be_writable() {
    let file = b"\x01ROW\0\xc8";
    assert!(recognise(&readers(), "a", file.into()).is_err());
    let readers = [readers(), Vec::from_iter(CORRIDOR.reader())].concat();
    let (reader, source) = recognise(&readers, "a", file.into()).unwrap();
    let level = (reader.read)(&source, &ReadOptions::default()).unwrap().level;
    assert_eq!(level.grid.width(), 200);
    assert_eq!(CORRIDOR.write(&level), Err(WriteError::ReadOnly { format: "corridor" }));
}

#[test]
fn names_are_unique_and_each_extension_has_one_owner() {
    let names: HashSet<&str> = Format::ALL.iter().map(|format| format.name()).collect();
    assert_eq!(names.len(), Format::ALL.len());
    let flags: Vec<&&str> = Format::ALL.iter().flat_map(|format| format.0.read_as).collect();
    assert_eq!(flags.iter().collect::<HashSet<_>>().len(), flags.len());
    for format in Format::writable() {
        let owns =
            |other: &&Format| other.0.owns_extension && other.extension() == format.extension();
        assert_eq!(Format::ALL.iter().filter(owns).count(), 1, "{format:?}");
    }
}

fn read_nameless(bytes: Vec<u8>) -> Level {
    Level { name: String::new(), ..Document::from_bytes("maze", bytes).unwrap().level }
}

proptest! {
    #![proptest_config(seeded(384))]

    #[test]
    fn a_level_reads_back_equal_unless_a_loss_is_named(
        level in prop_oneof![any_level(), any_level_with_ground(), any_tiled_level()],
    ) {
        let level = Level { name: String::new(), ..level };
        let fits = |format: &Format| format.is_readable() && format.holds(level.grid.tiling());
        for format in Format::writable().filter(fits) {
            let read = read_nameless(format.write(&level).unwrap());
            prop_assert_eq!(&read, &format.read_back(&level).unwrap());
            prop_assert_eq!(format.losses(&level).is_empty(), read == level);
            prop_assert_eq!(format.losses(&read), [""; 0]);
            prop_assert_eq!(read_nameless(format.write(&read).unwrap()), read);
        }
    }
}
