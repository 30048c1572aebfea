//! Maps from the editors Tiled and `LDtk`: one layer holds the walls, and objects mark the ends.
//!
//! The layers, from the bottom up: `names`; `plan`; `values` and `json`; `ldtk` and `tiled`.

mod json;
mod ldtk;
mod names;
mod plan;
#[cfg(test)]
mod tests;
mod tiled;
mod values;

use crate::level::{
    formats::interface::{Definition, Format, Precedence, Reader, StartAndGoals},
    text::ReadOption,
};

pub(super) const TILED: Format = Format(&TMX);
pub(super) const TILED_JSON: Format =
    Format(&Definition { name: "Tiled JSON map", read_as: &["tmj"], extension: "tmj", ..TMX });

const TMX: Definition = Definition {
    name: "Tiled map",
    read_as: &["tiled", "tmx"],
    extension: "tmx",
    owns_extension: true,
    start_and_goals: StartAndGoals::Marked,
    is_octile: false,
    reader: Some(Reader {
        name: "tiled",
        recognises_bytes: None,
        options: &[ReadOption::Layer, ReadOption::Invert],
        recognises: tiled::recognises,
        precedence: Precedence::Syntax,
        read: |source, options| tiled::read(source, options, [TILED, TILED_JSON]),
        samples: &[
            br#"<map width="2" height="1"><layer><data><tile/><tile gid="1"/></data></layer></map>"#,
            include_bytes!("../../../../tests/samples/maps/encodings.tmx"),
            include_bytes!("../../../../tests/samples/maps/infinite.tmx"),
            include_bytes!("../../../../tests/samples/maps/grouped.tmj"),
        ],
    }),
    writer: None,
};

pub(super) const LDTK: Format = Format(&Definition {
    name: "LDtk map",
    read_as: &["ldtk", "ldtkl"],
    extension: "ldtk",
    reader: Some(Reader {
        name: "ldtk",
        recognises_bytes: None,
        options: &[ReadOption::Layer, ReadOption::Level, ReadOption::Invert],
        recognises: ldtk::recognises,
        precedence: Precedence::Syntax,
        read: |source, options| ldtk::read(source, options, LDTK),
        samples: &[
            br#"{"layerInstances": [{"__identifier": "A", "__type": "IntGrid", "__cWid": 3, "__cHei": 1, "intGrid": [{"coordId": 2, "v": 0}]}]}"#,
            include_bytes!("../../../../tests/samples/maps/worlds.ldtk"),
        ],
    }),
    ..TMX
});
