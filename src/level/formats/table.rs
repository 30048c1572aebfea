//! The table of formats. Menus, `--format`, the fuzzer and the round-trip tests all follow it.

use std::{path::Path, sync::LazyLock};

use clap::{ValueEnum, builder::PossibleValue};

use super::{
    cell_walls,
    interface::{Format, Reader},
    map_editors, matrix, mms_num, moving_ai, pictures, ron, svg, text_drawing,
};
use crate::level::text::{ReadOptions, Source, SourceError};

impl Format {
    /// Every format, in the order in which they are offered.
    pub const ALL: &[Self] = &[
        ron::RON,
        text_drawing::MICROMOUSE,
        text_drawing::MMS_MAP,
        text_drawing::THIN_WALLS,
        mms_num::MMS_NUM,
        cell_walls::MAZ,
        cell_walls::C_ARRAY,
        cell_walls::PYAMAZE,
        text_drawing::BLOCKS,
        text_drawing::OTHER_BLOCKS,
        text_drawing::SPACED_BLOCKS,
        text_drawing::VERBATIM_BLOCKS,
        text_drawing::PAC_MAN,
        matrix::MATRIX,
        matrix::COSTS,
        moving_ai::MOVING_AI,
        pictures::PNG,
        pictures::PGM,
        pictures::PBM,
        pictures::PPM,
        map_editors::TILED,
        map_editors::TILED_JSON,
        map_editors::LDTK,
        svg::SVG,
    ];

    /// The program's own format, which holds everything.
    pub const RON: Self = ron::RON;

    /// A picture, which is what the editor offers to export first.
    #[cfg(any(feature = "game", test))]
    pub const SVG: Self = svg::SVG;

    /// The formats that can be written.
    pub fn writable() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|format| format.is_writable())
    }

    /// The format to write under this name. Reading goes by content instead.
    pub fn for_path(path: &Path) -> Option<Self> {
        Self::writable().find(|format| format.0.owns_extension && format.has_extension_of(path))
    }

    /// Whether the name's extension promises a level. Pictures, tables and source code can hold
    /// one, but mostly do not.
    pub fn is_level_name(path: &Path) -> bool {
        const EXTENSIONS: [&str; 11] =
            ["ron", "txt", "num", "map", "maz", "maze", "lay", "tmx", "tmj", "ldtk", "ldtkl"];
        let extension = path.extension().unwrap_or_default();
        EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
    }

    /// Lists the extensions of the formats that pass `filter`, as in ".ron, .txt or .svg".
    pub fn list_extensions(filter: fn(Self) -> bool) -> String {
        let owners = Self::ALL.iter().filter(|&&format| format.0.owns_extension && filter(format));
        let dotted: Vec<String> = owners.map(|format| format!(".{}", format.extension())).collect();
        match dotted.split_last() {
            Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
            _ => dotted.concat(),
        }
    }
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        static WRITABLE: LazyLock<Vec<Format>> = LazyLock::new(|| Format::writable().collect());
        &WRITABLE
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let writer = self.0.writer.as_ref()?;
        Some(PossibleValue::new(writer.flag).aliases(writer.flag_aliases).help(writer.help))
    }
}

/// Each reader once, in the order in which they are asked to recognise a file.
pub(in crate::level) fn readers() -> Vec<Reader> {
    let mut readers: Vec<Reader> =
        Format::ALL.iter().filter_map(|format| format.reader()).collect();
    readers.sort_by_key(|reader| (reader.precedence, reader.name));
    readers.dedup_by_key(|reader| reader.name);
    readers
}

/// Picks the reader for a file, and decodes the file for it. The content decides, because
/// formats share extensions and files are often misnamed.
pub(in crate::level) fn recognise(
    readers: &[Reader],
    name: &str,
    bytes: Vec<u8>,
) -> Result<(Reader, Source), SourceError> {
    let is_signed = |reader: &&Reader| reader.recognises_bytes.is_some_and(|test| test(&bytes));
    if let Some(&reader) = readers.iter().find(is_signed) {
        return Ok((reader, Source::of_bytes(name, bytes)));
    }
    let source = Source::decode(name, bytes)?;
    let reader = readers.iter().find(|reader| (reader.recognises)(&source));
    Ok((*reader.expect("the reader of drawings recognises any text"), source))
}

/// Like [`recognise`] among all readers, unless the options name a format.
pub(in crate::level) fn reader_for(
    name: &str,
    bytes: Vec<u8>,
    options: &ReadOptions,
) -> Result<(Reader, Source), SourceError> {
    let asked = Format::ALL.iter().find(|format| format.is_asked_for(options));
    match asked.and_then(|format| format.reader()) {
        Some(reader) if reader.recognises_bytes.is_some() => {
            Ok((reader, Source::of_bytes(name, bytes)))
        }
        Some(reader) => Ok((reader, Source::decode(name, bytes)?)),
        None => recognise(&readers(), name, bytes),
    }
}
