//! The facts and functions that define a format.

use std::fmt;

use super::{error::WriteError, rewrite::Rewrite};
use crate::level::{
    drawing::Ends,
    model::Level,
    text::{Diagnostic, ReadOption, ReadOptions, RowSpan, Source},
};

/// A file format. Two are equal if they have the same name.
#[derive(Clone, Copy)]
pub(crate) struct Format(pub(in crate::level::formats) &'static Definition);

pub(in crate::level::formats) struct Definition {
    /// What messages and menus call the format.
    pub name: &'static str,
    /// The names that `--read-as` takes. The first is the one that is shown.
    pub read_as: &'static [&'static str],
    /// The file extension, without the dot.
    pub extension: &'static str,
    /// Whether a new file with that extension gets this format. Some extensions are shared.
    pub owns_extension: bool,
    pub start_and_goals: StartAndGoals,
    /// Whether the format's maps are meant to be searched with diagonal moves.
    pub is_octile: bool,
    /// `None` for a format that can only be written. Formats that look alike can share a reader.
    pub reader: Option<Reader>,
    /// `None` for a format that can only be read.
    pub writer: Option<Writer>,
}

/// Where the start and the goals of a level in this format come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::level::formats) enum StartAndGoals {
    /// The file marks them.
    Marked,
    /// They follow the micromouse rules: from the bottom left to the centre.
    Micromouse,
    /// They are not written, so the reader supplies them.
    Picked,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::level) struct Reader {
    /// The name of the reader's fuzz target.
    pub name: &'static str,
    /// Whether a file is in this binary format. Such a file is not decoded as text, and `read`
    /// finds it in [`Source::bytes`]. It is `None` for a text format.
    pub recognises_bytes: Option<fn(&[u8]) -> bool>,
    /// The options that `read` heeds.
    pub options: &'static [ReadOption],
    /// Whether a text file looks like this format. It need not be free of errors.
    pub recognises: fn(&Source) -> bool,
    pub(in crate::level::formats) precedence: Precedence,
    /// A text reader must accept a title line and `//` comments before the level. A reader of a
    /// drawing can hand its rows to `drawing::read`, as in `text_drawing.rs`.
    pub read: fn(&Source, &ReadOptions) -> Result<Parsed, Diagnostic>,
    /// Valid files with features that no writer produces, for the tests and the fuzzer.
    pub samples: &'static [&'static [u8]],
}

/// What a reader recognises its files by. Readers are asked in this order, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::level::formats) enum Precedence {
    Syntax,
    Header,
    ShapeOfLines,
    /// Any rows of numbers, which several formats are a special case of.
    AnyNumbers,
    /// The reader takes whatever the others have left.
    Fallback,
}

/// What a reader found in a file.
pub(in crate::level) struct Parsed {
    pub level: Level,
    pub format: Format,
    pub warnings: Vec<Diagnostic>,
    /// Where the drawing's rows are in the text. It is empty for a format with no drawing.
    pub rows: Vec<RowSpan>,
    /// What the reader worked out for itself, as clauses such as "`*` is solid".
    pub inferred: Vec<String>,
    pub ends: Ends,
}

impl Parsed {
    /// A level that was read with nothing to report.
    pub fn new(level: Level, format: Format) -> Self {
        let (warnings, rows, inferred) = (Vec::new(), Vec::new(), Vec::new());
        Self { level, format, warnings, rows, inferred, ends: Ends::default() }
    }
}

pub(in crate::level::formats) struct Writer {
    /// The name that `--format` takes.
    pub flag: &'static str,
    pub flag_aliases: &'static [&'static str],
    /// The format's line in `--help`.
    pub help: &'static str,
    /// Whether hexagons and triangles can be written, and not only squares.
    pub holds_any_tiling: bool,
    /// Whether the level's name is written.
    pub holds_name: bool,
    /// Drops what the format cannot hold, to give the level that its file would read back as.
    /// [`Format::losses`] compares the two.
    pub read_back: fn(&Level) -> Result<Level, WriteError>,
    /// Warns of how other programs would take the file for a level that `read_back` returned.
    pub caution: Option<fn(&Level) -> Option<String>>,
    /// Writes a new file for a level that `read_back` returned.
    pub write: fn(&Level) -> Vec<u8>,
    /// Changes the text of an existing file, and keeps its comments and layout. Without this,
    /// saving writes the file anew.
    pub rewrite: Option<fn(&Rewrite) -> Result<String, WriteError>>,
}

impl PartialEq for Format {
    fn eq(&self, other: &Self) -> bool {
        self.0.name == other.0.name
    }
}

impl Eq for Format {}

impl fmt::Debug for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.name)
    }
}
