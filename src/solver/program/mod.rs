//! The solver that the user named, and the command that runs it.
//!
//! A command is split into `words`, and its first is `locate`d. A folder stands for its
//! `main_file`, and a source file's `language` says whether it is a `script` or one to `compile`.
//! `prepare` puts those together, and gives a program that is `ready` to start.

mod build;
mod command_file;
mod compile;
mod entries;
mod error;
mod files;
mod includes;
mod language;
mod locate;
mod main_file;
mod modules;
mod prepare;
mod ready;
mod scratch;
mod script;
#[cfg(any(feature = "game", test))]
mod sources;
#[cfg(test)]
mod tests;
mod words;

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

pub(crate) use error::StartError;
pub(crate) use ready::Program;

/// A solver as the user named it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Solver {
    /// What tables and JSON call it: the command as given, or its name in a folder.
    pub name: String,
    /// There is at least one.
    words: Vec<OsString>,
    /// Where it runs, as an absolute path.
    folder: PathBuf,
}

/// What a folder of solvers holds, sorted by name.
#[derive(Debug, Default)]
pub(crate) struct Entries {
    pub solvers: Vec<(String, Result<Solver, StartError>)>,
    /// The names of the files that are no solvers. Hidden files and caches are not even listed.
    pub passed_over: Vec<String>,
}

impl Solver {
    /// `folder` is where it runs. The default is the current folder.
    pub fn from_command(command: &str, folder: Option<&Path>) -> Result<Self, StartError> {
        let folder = files::absolute(folder.unwrap_or(Path::new(".")));
        Ok(Self { name: command.to_owned(), words: words::split(command, &folder)?, folder })
    }

    /// Each solver in a folder. It runs in `run_in`, or else in its own folder.
    pub fn all_in(folder: &Path, run_in: Option<&Path>) -> Result<Entries, StartError> {
        let run_in = run_in.map(files::absolute);
        run_in.as_deref().map(files::require_folder).transpose()?;
        let (found, passed_over) = entries::list(&files::absolute(folder))?;
        let solvers = found.into_iter().map(|(name, file)| {
            let solver = file.map(|file| Self {
                name: name.clone(),
                folder: run_in.clone().unwrap_or_else(|| main_file::home(&file, folder)),
                words: vec![file.into()],
            });
            (name, solver)
        });
        Ok(Entries { solvers: solvers.collect(), passed_over })
    }

    /// The files whose saving means that there is a new version to run.
    #[cfg(any(feature = "game", test))]
    pub fn sources(&self) -> Vec<PathBuf> {
        sources::of(&self.words, &self.folder)
    }

    /// Makes the solver ready to start, which builds it if it is source code.
    pub fn prepare(&self, is_cancelled: &dyn Fn() -> bool) -> Result<Program, StartError> {
        files::require_folder(&self.folder)?;
        prepare::program(&self.words, &self.folder, is_cancelled)
    }
}
