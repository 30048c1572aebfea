//! Where a level comes from.

use std::{
    fmt,
    path::{Path, PathBuf},
};

use super::{
    Level,
    builtin::{self, Builtin},
    generate,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Builtin(&'static Builtin),
    /// Generated from this seed.
    Endless(u32),
    File(PathBuf),
}

impl Origin {
    /// What a `LEVEL` argument means. A file wins over a built-in level of the same name.
    pub fn of(argument: &Path) -> Self {
        let named = |name: &str| {
            builtin::find(name)
                .map(Self::Builtin)
                .or(generate::endless_seed(name).map(Self::Endless))
        };
        let built_in = argument.to_str().and_then(named).filter(|_| !argument.is_file());
        built_in.unwrap_or_else(|| Self::File(argument.to_owned()))
    }

    /// The level, unless it takes a file to get it.
    pub fn built_in_level(&self) -> Option<Level> {
        match self {
            Self::Builtin(builtin) => Some(builtin.level()),
            Self::Endless(seed) => Some(generate::endless_level(*seed)),
            Self::File(_) => None,
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Builtin(builtin) => f.write_str(builtin.id),
            Self::Endless(seed) => f.write_str(&generate::endless_id(*seed)),
            Self::File(path) => path.display().fmt(f),
        }
    }
}
