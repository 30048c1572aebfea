//! Where a level comes from, and opening it from there.

use std::{
    fmt,
    path::{Path, PathBuf},
};

use super::{
    builtin::{self, Builtin},
    disk,
    document::Document,
    packed::PackedLevel,
};
use crate::{
    grid::Grid,
    level::{
        formats::Scenarios,
        generate::{self, Day},
        text::{Diagnostic, ReadOptions, Source},
    },
};

pub(super) const DAILY_HELP: &str = "a daily level is named by its date, as in `daily-2027-01-31`";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Builtin(&'static Builtin),
    /// An endless level, generated from this seed.
    Endless(u32),
    Daily(Day),
    File(PathBuf),
    /// A level that a link holds whole.
    Link(PackedLevel),
}

impl Origin {
    /// Resolves a `LEVEL` argument. A file takes precedence over a built-in level of the same name.
    pub fn of(argument: &Path) -> Self {
        let built_in = argument.to_str().and_then(Self::named).filter(|_| !disk::is_file(argument));
        built_in.unwrap_or_else(|| Self::File(argument.to_owned()))
    }

    /// Whether this is a level that version 0.1.0 did not have. A user's folder may have its name.
    pub fn yields_to_a_folder(&self) -> bool {
        match self {
            Self::Builtin(level) => {
                builtin::campaign().any(|it| it == *level)
                    && !["first-light", "night-watch"].contains(&level.id)
            }
            other => matches!(other, Self::Daily(_)),
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        (builtin::find(name).map(Self::Builtin))
            .or(generate::endless_seed(name).map(Self::Endless))
            .or(Day::from_id(name).map(Self::Daily))
    }

    /// The built-in, endless or daily level, or `None` for a user's own.
    #[cfg(feature = "game")]
    pub fn built_in_level(&self) -> Option<crate::level::model::Level> {
        match self {
            Self::Builtin(builtin) => Some(builtin.level()),
            Self::Endless(seed) => Some(generate::endless_level(*seed)),
            Self::Daily(day) => Some(day.level()),
            Self::File(_) | Self::Link(_) => None,
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Builtin(builtin) => f.write_str(builtin.id),
            Self::Endless(seed) => f.write_str(&generate::endless_id(*seed)),
            Self::Daily(day) => f.write_str(&day.id()),
            Self::File(path) => path.display().fmt(f),
            Self::Link(_) => f.write_str(PackedLevel::NAME),
        }
    }
}

impl Document {
    pub fn open(origin: &Origin, options: &ReadOptions) -> Result<Self, Diagnostic> {
        let name = origin.to_string();
        match origin {
            Origin::Builtin(builtin) => Self::from_bytes(&name, builtin.text.into()),
            Origin::Endless(seed) => Ok(Self::generated(&name, generate::endless_level(*seed))),
            Origin::Daily(day) => Ok(Self::generated(&name, day.level())),
            Origin::Link(packed) => packed.document(),
            Origin::File(path) => {
                let bytes = disk::read(path).map_err(|error| {
                    misspelt_builtin(path).unwrap_or_else(|| error.expecting_level(&name))
                })?;
                Self::read(&name, bytes, options)
            }
        }
    }
}

/// The error for a single word that names no file, and so was probably meant as a built-in level.
fn misspelt_builtin(path: &Path) -> Option<Diagnostic> {
    let word =
        path.to_str().filter(|word| !disk::exists(path) && !word.contains(['/', '\\', '.']))?;
    let ids: Vec<&str> = builtin::all().map(|builtin| builtin.id).collect();
    let error = Diagnostic::error(word, "there is no such file or built-in level");
    if Day::is_meant_by(word) {
        return Some(error.with_help(DAILY_HELP));
    }
    Some(error.with_help("`path-discovery levels` lists the built-in levels").guessing(word, &ids))
}

impl Scenarios {
    /// Reads the scenarios for the map `grid` from a file.
    pub fn open(path: &Path, grid: &Grid) -> Result<Self, Diagnostic> {
        let name = path.display().to_string();
        let source = disk::read(path).and_then(|bytes| Source::decode(&name, bytes));
        Self::read(&source.map_err(|error| error.expecting("a scenario file", &name))?, grid)
    }
}
