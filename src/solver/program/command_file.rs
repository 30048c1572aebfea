//! `command.txt`, in which a folder says how its solver is built and run.

use std::{ffi::OsString, path::Path};

use super::{error::StartError, files, words};

/// The words of each command.
pub(super) struct Commands {
    pub builds: Vec<Vec<OsString>>,
    pub solver: Vec<OsString>,
}

pub(super) fn is_one(file: &Path) -> bool {
    file.file_name().is_some_and(|name| name.eq_ignore_ascii_case("command.txt"))
}

/// Each line is a command. The last is the solver, and those before it build it.
pub(super) fn read(file: &Path) -> Result<Commands, StartError> {
    let text = files::read_text(file)?;
    let lines =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let commands = lines.map(|line| words::split(line, files::parent(file)));
    let mut builds = commands.collect::<Result<Vec<_>, _>>()?;
    Ok(Commands { solver: builds.pop().ok_or(StartError::Empty)?, builds })
}
