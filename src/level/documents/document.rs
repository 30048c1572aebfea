//! A level together with the file it was read from.

use std::path::Path;

use crate::{
    level::{
        checks, drawing,
        formats::{self, Format, Parsed, Rewrite, WriteError},
        model::{Level, limits},
        text::{Diagnostic, RowSpan, Source},
    },
    search::Flood,
};

/// The most lints that are shown. Locating one takes a pass over the file, and a level can have
/// thousands.
const MOST_LINTS: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub level: Level,
    /// The warnings from reading the file. [`Self::lint`] finds more.
    pub warnings: Vec<Diagnostic>,
    format: Format,
    source: Source,
    rows: Vec<RowSpan>,
}

impl Document {
    /// Reads a file in any format. Messages call it `name`.
    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        let (reader, source) = formats::recognise(&formats::readers(), name, bytes)
            .map_err(|error| error.expecting_level(name))?;
        let Parsed { mut level, format, warnings, rows } = (reader.read)(&source)?;
        if level.name.is_empty() {
            let stem = Path::new(&source.name).file_stem().unwrap_or_default();
            level.name = stem.to_string_lossy().into_owned();
        }
        Ok(Self { level, warnings, format, source, rows })
    }

    /// A generated level has no file, so it is saved as new RON.
    pub(super) fn generated(name: &str, level: Level) -> Self {
        let source = Source::of_text(name, String::new());
        Self { level, warnings: Vec::new(), format: Format::RON, source, rows: Vec::new() }
    }

    fn is_generated(&self) -> bool {
        self.source.bytes().is_empty()
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// False when the file has no start or goal, and the level's were picked for it.
    pub fn has_own_start(&self) -> bool {
        !self.format.picks_start()
    }

    /// Whether both documents were read from the same bytes.
    #[cfg(any(feature = "game", test))]
    pub fn is_same_file(&self, other: &Self) -> bool {
        // Generated levels have no bytes to tell them apart.
        self.source.bytes() == other.source.bytes()
            && (!self.is_generated() || self.source.name == other.source.name)
    }

    /// The file's bytes with `level` in place of its own, as far as its format holds it: see
    /// [`Format::losses`]. Comments, layout, encoding and line ends stay.
    pub fn rewritten(&self, level: &Level) -> Result<Vec<u8>, WriteError> {
        if self.is_generated() {
            return self.format.write(level);
        }
        if *level == self.level {
            return Ok(self.source.bytes().to_vec());
        }
        let (source, rows, old) = (&self.source, &self.rows[..], &self.level);
        let new = &self.format.checked(level)?;
        // In an unusual style, the new drawing could be mistaken for another format. The plain
        // style never is, so it is the second attempt.
        for keeps_style in [true, false] {
            let request = Rewrite { source, rows, old, wanted: level, new, keeps_style };
            let bytes = self.format.rewrite(&request)?;
            if self.reads_as(&bytes, new) {
                let fits = bytes.len() as u64 <= limits::FILE_BYTES;
                return if fits { Ok(bytes) } else { Err(WriteError::GrowsTooLarge) };
            }
        }
        Err(WriteError::WouldNotReadBack)
    }

    fn reads_as(&self, bytes: &[u8], level: &Level) -> bool {
        Self::from_bytes(&self.source.name, bytes.to_vec()).is_ok_and(|mut read| {
            // Reading has given a nameless level its file's name.
            if level.name.is_empty() {
                read.level.name.clear();
            }
            read.level == *level
        })
    }

    /// Warnings about likely mistakes in the level, such as a goal that cannot be reached.
    pub fn lint(&self) -> Vec<Diagnostic> {
        let lints = checks::lint(&self.level);
        let (shown, rest) = lints.split_at(lints.len().min(MOST_LINTS));
        let shown = shown.iter().map(|lint| formats::locate(&self.source, lint));
        let more = (!rest.is_empty()).then(|| {
            Diagnostic::error(&self.source.name, format!("{} more not shown", rest.len()))
        });
        let warnings = self.cut_off_goals().into_iter().chain(shown).chain(more);
        warnings.map(Diagnostic::into_warning).collect()
    }

    fn cut_off_goals(&self) -> Option<Diagnostic> {
        let level = &self.level;
        let flood = Flood::new(&level.grid, level.start);
        let mut cut_off = level.goals.cells().filter(|&goal| flood.moves_to(goal).is_none());
        let first = cut_off.next()?;
        let message = match cut_off.count() {
            0 => format!("the goal at {first} cannot be reached from the start"),
            more => format!("the goal at {first} and {more} more cannot be reached from the start"),
        };
        let (row, column) = drawing::position_of(level, first);
        let warning = match self.rows.get(row) {
            Some(span) => self.source.error_at(span.offset_of(&self.source, column), message),
            None => Diagnostic::error(&self.source.name, message),
        };
        Some(warning.with_help("open a wall between the two"))
    }
}
