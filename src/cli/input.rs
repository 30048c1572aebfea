//! Reads the levels that a command names.

use std::path::{Path, PathBuf};

use super::output::{Failure, Status, tell};
use crate::level::{Diagnostic, Document, Origin};

/// Reads a `LEVEL` argument and prints its warnings.
pub(super) fn open(argument: &Path) -> Result<Document, Diagnostic> {
    let document = Document::open(&Origin::of(argument), &crate::level::ReadOptions::default())?;
    for warning in
        document.note(&crate::level::Overrides::default()).iter().chain(&document.warnings)
    {
        tell(warning.styled());
    }
    Ok(document)
}

/// Runs `work` on each level. A bad level is reported, and does not stop the rest.
pub(super) fn for_each_level(
    levels: &[PathBuf],
    mut work: impl FnMut(&Path) -> Result<Status, Failure>,
) -> Result<Status, Failure> {
    levels.iter().try_fold(Status::Success, |highest, level| match work(level) {
        Ok(status) => Ok(highest.max(status)),
        Err(failure @ Failure::Output(_)) => Err(failure),
        Err(failure) => Ok(highest.max(failure.report())),
    })
}
