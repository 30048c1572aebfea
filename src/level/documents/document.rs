//! A level together with the file it was read from.

use super::overrides::Overrides;
use std::path::Path;
use strum::VariantArray;

use crate::{
    level::{
        checks,
        drawing::{self, End, Ends},
        formats::{self, Format, Parsed, Rewrite, WriteError},
        model::{Goals, Level, limits},
        text::{Diagnostic, ReadOption, ReadOptions, RowSpan, Source},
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
    pub ends: Ends,
    /// What the file was read with, and so what to read it with again.
    pub options: ReadOptions,
    inferred: Vec<String>,
    format: Format,
    source: Source,
    rows: Vec<RowSpan>,
}

impl Document {
    /// Reads a file in any format, going by its content alone. Messages call it `name`.
    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        Self::read(name, bytes, &ReadOptions::default())
    }

    pub fn read(name: &str, bytes: Vec<u8>, options: &ReadOptions) -> Result<Self, Diagnostic> {
        let (reader, source) = formats::reader_for(name, bytes, options)
            .map_err(|error| error.expecting_level(name))?;
        let Parsed { mut level, format, mut warnings, rows, inferred, ends } =
            (reader.read)(&source, options)?;
        if level.name.is_empty() {
            let stem = Path::new(&source.name).file_stem().unwrap_or_default();
            level.name = stem.to_string_lossy().into_owned();
        }
        let is_ignored =
            |option: &&ReadOption| options.is_set(**option) && !reader.options.contains(option);
        warnings.extend(ReadOption::VARIANTS.iter().filter(is_ignored).map(|option| {
            let message =
                format!("`{}` does not apply: this is {}", <&str>::from(option), format.name());
            Diagnostic::error(name, message).into_warning()
        }));
        let options = options.clone();
        Ok(Self { level, warnings, ends, options, inferred, format, source, rows })
    }

    /// A generated level has no file, so it is saved as new RON.
    pub(super) fn generated(name: &str, level: Level) -> Self {
        let source = Source::of_text(name, String::new());
        Self {
            level,
            warnings: Vec::new(),
            ends: Ends::default(),
            options: ReadOptions::default(),
            inferred: Vec::new(),
            format: Format::RON,
            source,
            rows: Vec::new(),
        }
    }

    fn is_generated(&self) -> bool {
        self.source.bytes().is_empty()
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// False when the file has no start, and the level's was picked for it.
    pub fn has_own_start(&self) -> bool {
        self.ends.start != End::Picked
    }

    /// The document as if its file marked the start and the goal of the `overrides`.
    pub fn with_ends(mut self, overrides: &Overrides) -> Result<Self, Diagnostic> {
        // A goal that was picked to suit a picked start means nothing for another start.
        if overrides.start.is_some() && self.ends.goal == End::Picked {
            (self.level.goals, self.ends.goal) = (Goals::default(), End::Own);
        }
        self.level = overrides.apply(self.level, &self.source.name)?;
        self.ends.start = overrides.start.map_or(self.ends.start, |_| End::Own);
        self.ends.goal = overrides.goal.map_or(self.ends.goal, |_| End::Own);
        Ok(self)
    }

    /// Says what was inferred in reading the file, apart from the ends that `overrides` replace.
    /// A file that is spelt as the program writes it needs no note.
    pub fn note(&self, overrides: &Overrides) -> Option<Diagnostic> {
        let is_start_gap = self.ends.start == End::Gap && overrides.start.is_none();
        let is_goal_gap =
            self.ends.goal == End::Gap && overrides.goal.is_none() && !overrides.no_goal;
        let start = self.level.start;
        let gaps = match (is_start_gap, self.level.goals.cells().next().filter(|_| is_goal_gap)) {
            (true, Some(goal)) => {
                Some(format!("the gaps in the border are the start, {start}, and the goal, {goal}"))
            }
            (true, None) => Some(format!("the gap in the border at {start} is the start")),
            (false, Some(goal)) => Some(format!("the gap in the border at {goal} is the goal")),
            (false, None) => None,
        };
        let clauses: Vec<String> = self.inferred.iter().cloned().chain(gaps).collect();
        let message = match (&clauses[..], self.format.name()) {
            ([], _) if self.format.is_writable() => return None,
            ([], name) => format!("read as {name}"),
            (_, name) => format!("read as {name}: {}", clauses.join("; ")),
        };
        let note = Diagnostic::error(&self.source.name, message).into_note();
        let inverted = ReadOptions { invert: !self.options.invert, ..self.options.clone() };
        let can_invert =
            self.format.reader().is_some_and(|reader| reader.options.contains(&ReadOption::Invert));
        Some(if can_invert { note.with_choice("Swap solid and open", inverted) } else { note })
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
        Self::read(&self.source.name, bytes.to_vec(), &self.options).is_ok_and(|mut read| {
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
