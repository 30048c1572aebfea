//! The program's own level file, in RON.

mod cleanup;
mod directions;
mod errors;
mod ground;
mod movers;
mod outline;
mod patcher;
mod read;
mod rows;
mod stray_text;
mod waypoints;
mod write;

pub(in crate::level) use read::locate;

use crate::level::formats::interface::{
    Definition, Format, Parsed, Precedence, Reader, StartAndGoals, Writer,
};

pub(super) const RON: Format = Format(&Definition {
    name: "RON",
    read_as: &["ron"],
    extension: "ron",
    owns_extension: true,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(Reader {
        name: "ron",
        recognises_bytes: None,
        options: &[],
        recognises: read::recognises,
        precedence: Precedence::Syntax,
        read: |source, _| {
            let (level, warnings, rows) = read::read(source)?;
            Ok(Parsed { warnings, rows, ..Parsed::new(level, RON) })
        },
        samples: &[b"Level(\n    facing: east, /* a note */ map: [r\"S.G\"]\n)\n"],
    }),
    writer: Some(Writer {
        flag: "ron",
        flag_aliases: &[],
        help: "A level file, which holds everything",
        holds_any_tiling: true,
        holds_name: true,
        read_back: write::read_back,
        caution: None,
        write: |level| write::write(level).into(),
        rewrite: Some(write::rewrite),
    }),
});
