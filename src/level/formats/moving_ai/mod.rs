//! Moving AI benchmark maps, which have a header and then one character for each cell, and the
//! scenario files that go with them.

mod ground;
mod header;
mod read;
mod scenarios;

mod write;

pub(crate) use scenarios::{Scenario, Scenarios};

use crate::level::drawing::Ends;
use crate::level::formats::interface::{
    Definition, Format, Parsed, Precedence, Reader, StartAndGoals, Writer,
};

pub(super) const MOVING_AI: Format = Format(&Definition {
    name: "Moving AI map",
    read_as: &["moving-ai", "movingai", "map"],
    extension: "map",
    owns_extension: true,
    start_and_goals: StartAndGoals::Picked,
    is_octile: true,
    reader: Some(Reader {
        name: "moving-ai",
        recognises_bytes: None,
        options: &[],
        recognises: read::recognises,
        precedence: Precedence::Header,
        read: |source, _| {
            let (level, rows) = read::read(source)?;
            Ok(Parsed { rows, ends: Ends::PICKED, ..Parsed::new(level, MOVING_AI) })
        },
        samples: &[b"type octile\nheight 3\nwidth 5\nmap\n..GWW\nST.@O\n.@...\n"],
    }),
    writer: Some(Writer {
        flag: "map",
        flag_aliases: &["movingai", "moving-ai"],
        help: "A Moving AI map",
        holds_any_tiling: false,
        holds_name: false,
        read_back: write::read_back,
        caution: None,
        write: write::write,
        rewrite: Some(write::rewrite),
    }),
});
