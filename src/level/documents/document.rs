//! A level together with the file it was read from.

mod rewrite;

use std::path::Path;

use super::{
    Diagnostic, Format, Level, Origin, builtin,
    drawing::{self, RowSpan},
    generate,
    reader::Reader,
    ron_format, rules,
    source::Source,
};
use crate::search::Flood;

/// Pointing at one takes a pass over the file, and a level can raise thousands.
const MOST_DOUBTS: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub level: Level,
    /// What reading the file turned up. [`Self::lint`] has more.
    pub warnings: Vec<Diagnostic>,
    format: Format,
    source: Source,
    rows: Vec<RowSpan>,
}

/// What a format's reader returns.
pub(super) struct Parsed {
    pub level: Level,
    pub format: Format,
    pub warnings: Vec<Diagnostic>,
    /// Where the drawing's rows stand in the text.
    pub rows: Vec<RowSpan>,
}

impl Document {
    pub fn open(origin: &Origin) -> Result<Self, Diagnostic> {
        match origin {
            Origin::Builtin(builtin) => Self::from_bytes(builtin.id, builtin.text.into()),
            Origin::Endless(seed) => {
                let source = Source::of_text(&origin.to_string(), String::new());
                Ok(Self {
                    level: generate::endless_level(*seed),
                    warnings: Vec::new(),
                    format: Format::Ron,
                    source,
                    rows: Vec::new(),
                })
            }
            Origin::File(path) => {
                Self::parse(Source::read(path).map_err(|error| builtin::suggest_for(path, error))?)
            }
        }
    }

    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        Self::parse(Source::decode(name, bytes)?)
    }

    pub(super) fn parse(source: Source) -> Result<Self, Diagnostic> {
        let Parsed { mut level, format, warnings, rows } = Reader::of(&source).read(&source)?;
        if level.name.is_empty() {
            let stem = Path::new(&source.name).file_stem().unwrap_or_default();
            level.name = stem.to_string_lossy().into_owned();
        }
        Ok(Self { level, warnings, format, source, rows })
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// False when the file has no start or goal, and the level's were picked for it.
    pub fn has_own_start(&self) -> bool {
        self.format != Format::MovingAi
    }

    /// Whether the two were read from the same bytes.
    pub fn is_same_file(&self, other: &Self) -> bool {
        // Generated levels have no bytes to tell them apart.
        self.source.bytes() == other.source.bytes()
            && (!self.source.text.is_empty() || self.source.name == other.source.name)
    }

    /// Warnings about the level as a labyrinth.
    pub fn lint(&self) -> Vec<Diagnostic> {
        let doubts = rules::doubts(&self.level);
        let (shown, rest) = doubts.split_at(doubts.len().min(MOST_DOUBTS));
        let shown = shown.iter().map(|doubt| ron_format::locate(&self.source, doubt));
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
