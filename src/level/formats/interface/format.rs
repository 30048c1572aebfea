//! What the rest of the program asks of any format.

use std::path::Path;

use super::{
    definition::{Format, Reader, StartAndGoals, Writer},
    error::WriteError,
    rewrite::Rewrite,
};
use crate::{
    grid::Tiling,
    level::{
        checks,
        model::{Level, limits},
        text::ReadOptions,
    },
};

impl Format {
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The file extension, without the dot.
    pub fn extension(self) -> &'static str {
        self.0.extension
    }

    pub(in crate::level::formats) fn has_extension_of(self, path: &Path) -> bool {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(self.extension()))
    }

    /// False for a picture, which can be exported but not opened again.
    pub fn is_readable(self) -> bool {
        self.reader().is_some()
    }

    pub fn is_writable(self) -> bool {
        self.0.writer.is_some()
    }

    /// Whether the format's maps are meant to be searched with diagonal moves.
    pub fn is_octile(self) -> bool {
        self.0.is_octile
    }

    /// Whether a level of this tiling can be written.
    pub fn holds(self, tiling: Tiling) -> bool {
        self.writer().is_ok_and(|writer| writer.holds_any_tiling || tiling == Tiling::Square)
    }

    /// Whether the level's name is written. Otherwise the level is named after its file.
    pub fn holds_name(self) -> bool {
        self.writer().is_ok_and(|writer| writer.holds_name)
    }

    /// Whether the start and the goals are written.
    pub fn holds_marks(self) -> bool {
        self.0.start_and_goals == StartAndGoals::Marked
    }

    /// The names that `--read-as` takes. The first is the one to show.
    pub fn read_as_names(self) -> &'static [&'static str] {
        self.0.read_as
    }

    /// Whether `--read-as` names this format.
    pub(in crate::level) fn is_asked_for(self, options: &ReadOptions) -> bool {
        options.read_as.is_some_and(|name| self.0.read_as.contains(&name))
    }

    pub(in crate::level) fn reader(self) -> Option<Reader> {
        self.0.reader
    }

    fn writer(self) -> Result<&'static Writer, WriteError> {
        self.0.writer.as_ref().ok_or(WriteError::ReadOnly { format: self.name() })
    }

    /// The level that a file in this format reads back as, nameless if the format has no name.
    pub(in crate::level) fn read_back(self, level: &Level) -> Result<Level, WriteError> {
        let (writer, tiling) = (self.writer()?, level.grid.tiling());
        if !self.holds(tiling) {
            return Err(WriteError::OnlySquares { format: self.name(), tiling });
        }
        (writer.read_back)(level)
    }

    /// Like [`Self::read_back`], but also fails if a reader would refuse the result.
    pub(in crate::level) fn checked(self, level: &Level) -> Result<Level, WriteError> {
        let stored = self.read_back(level)?;
        if self.is_readable() {
            checks::check(&stored).map_err(|problem| WriteError::BreaksRule {
                message: problem.message,
                help: problem.help,
            })?;
        }
        Ok(stored)
    }

    /// A warning about this level's file that is no loss, such as that another program misreads it.
    pub fn caution(self, level: &Level) -> Option<String> {
        self.writer().ok()?.caution?(&self.read_back(level).ok()?)
    }

    /// A new file with as much of the level as the format holds. See [`Self::losses`].
    pub fn write(self, level: &Level) -> Result<Vec<u8>, WriteError> {
        let bytes = (self.writer()?.write)(&self.checked(level)?);
        if self.is_readable() && bytes.len() as u64 > limits::FILE_BYTES {
            return Err(WriteError::TooLarge { format: self.name() });
        }
        Ok(bytes)
    }

    /// The bytes of an existing file, changed to hold the request's new level.
    pub(in crate::level) fn rewrite(self, request: &Rewrite) -> Result<Vec<u8>, WriteError> {
        let writer = self.writer()?;
        Ok(match writer.rewrite {
            Some(rewrite) => request.source.encode(&rewrite(request)?),
            None => (writer.write)(request.new),
        })
    }
}
