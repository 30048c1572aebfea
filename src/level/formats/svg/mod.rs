//! A picture of a level, seen from above.

mod marks;
mod paths;
mod write;

use crate::level::formats::interface::{Definition, Format, StartAndGoals, Writer};

pub(super) const SVG: Format = Format(&Definition {
    name: "SVG",
    read_as: &[],
    extension: "svg",
    owns_extension: true,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: None,
    writer: Some(Writer {
        flag: "svg",
        flag_aliases: &[],
        help: "A picture, which cannot be read back",
        holds_any_tiling: true,
        holds_name: true,
        read_back: |level| Ok(level.clone()),
        caution: None,
        write: |level| write::write(level).into(),
        rewrite: None,
    }),
});
