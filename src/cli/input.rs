//! Reads the levels that a command names.

use std::path::{Path, PathBuf};

use super::{
    argument, folders,
    output::{Failure, Status, tell},
    progress,
    reading::Reading,
};
use crate::{
    grid::Cell,
    level::{Diagnostic, Document, End, Goals, Level, Origin, Overrides},
    solver::{Arena, Rules},
};

/// Reads a `LEVEL` argument, and prints its note and warnings. The `overrides` are not applied:
/// they only keep the note from naming ends that will be replaced.
pub(super) fn open(
    argument: &Path,
    reading: &Reading,
    overrides: &Overrides,
) -> Result<Document, Diagnostic> {
    progress::begin(progress::on_file("Reading", argument));
    let document = Document::open(&argument::origin(argument)?, &reading.options())?;
    for message in document.note(overrides).iter().chain(&document.warnings) {
        tell(message.styled());
    }
    Ok(document)
}

/// The level with the overrides applied. A start that was only picked is refused and such a goal is
/// dropped, so that no figure rests on ends that the user never chose.
pub(super) fn with_chosen_ends(
    mut document: Document,
    overrides: &Overrides,
    file: &str,
) -> Result<Level, Diagnostic> {
    if !document.has_own_start() && overrides.start.is_none() {
        let Cell { x, y } = document.level.start;
        return Err(Diagnostic::error(file, lacks(&document, "start")).with_help(format!(
            "give one, such as `--start {x},{y}`, and `--goal X,Y` for a goal"
        )));
    }
    if document.ends.goal == End::Picked {
        document.level.goals = Goals::default();
    }
    overrides.apply(document.level, file)
}

/// The level as a solver meets it. Contest rules bring their own ends, so the file needs none.
pub(super) fn arena(
    document: Document,
    rules: Rules,
    overrides: &Overrides,
    file: &str,
) -> Result<Arena, Diagnostic> {
    let has_own_ends = document.has_own_start();
    let level = match rules {
        Rules::Contest => document.level,
        Rules::Discovery => with_chosen_ends(document, overrides, file)?,
    };
    Arena::new(file, &level, has_own_ends, rules, overrides)
}

/// Says that the file has none of these `ends`.
pub(super) fn lacks(document: &Document, ends: &str) -> String {
    if document.format().is_octile() {
        format!("a {} has no {ends}", document.format().name())
    } else {
        format!("the file marks no {ends}")
    }
}

/// Runs `work` on each level that the arguments stand for. A bad level is reported, and does not
/// stop the rest. A folder's file with no level's extension counts only if it is `usable`.
pub(super) fn for_each_level(
    arguments: &[PathBuf],
    reading: &Reading,
    usable: impl Fn(&Document) -> bool,
    mut work: impl FnMut(&Path) -> Result<Status, Failure>,
) -> Result<Status, Failure> {
    let levels = arguments.iter().flat_map(|argument| match Origin::of(argument) {
        Origin::File(_) => folders::levels_in(argument, &reading.options(), &usable),
        // A folder that was checked by this name before the level existed must still be.
        origin if origin.yields_to_a_folder() && argument.is_dir() => {
            folders::levels_in(argument, &reading.options(), &usable)
        }
        // Any other built-in level keeps its name beside a folder that has it too.
        _ => vec![Ok(argument.clone())],
    });
    let levels: Vec<_> = levels.collect();
    let all = levels.len();
    levels.into_iter().enumerate().try_fold(Status::Success, |highest, (done, level)| {
        progress::set_levels(done, all);
        match level.map_err(Failure::from).and_then(|level| work(&level)) {
            Ok(status) => Ok(highest.max(status)),
            Err(failure @ (Failure::Output(_) | Failure::Solver(_))) => Err(failure),
            Err(failure) => Ok(highest.max(failure.report())),
        }
    })
}
