//! The solver that the user named, and the command that runs it.

use std::{
    ffi::OsString,
    io,
    path::{Path, PathBuf},
    process::Command,
};

#[derive(Debug, thiserror::Error)]
pub(crate) enum StartError {
    #[error("the solver's command is empty")]
    Empty,
    #[error("the solver's command has a quote that is not closed")]
    OpenQuote,
    #[error("`{program}` cannot be started: {cause}")]
    Spawn { program: String, cause: io::Error },
    #[error("the folder {folder} cannot be read: {cause}")]
    Folder { folder: PathBuf, cause: io::Error },
}

/// What a folder of solvers holds, sorted by name.
#[derive(Debug, Default)]
pub(crate) struct Entries {
    pub solvers: Vec<(String, Result<Solver, StartError>)>,
    /// The names of the files and folders that are no solvers.
    pub passed_over: Vec<String>,
}

/// A solver as the user named it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Solver {
    /// What tables and JSON call it: the command as given, or its name in a folder.
    pub name: String,
    words: Vec<String>,
    folder: Option<PathBuf>,
}

/// A solver that is ready to be started any number of times.
#[derive(Debug)]
pub(crate) struct Program {
    words: Vec<OsString>,
    folder: Option<PathBuf>,
}

impl Solver {
    /// `folder` is where it runs. The default is the current folder.
    pub fn from_command(command: &str, folder: Option<&Path>) -> Result<Self, StartError> {
        let words = shell_words::split(command).map_err(|_| StartError::OpenQuote)?;
        if words.is_empty() {
            return Err(StartError::Empty);
        }
        Ok(Self { name: command.to_owned(), words, folder: folder.map(Path::to_owned) })
    }

    /// Each solver in a folder. It runs in `run_in`, or else in its own folder.
    pub fn all_in(folder: &Path, run_in: Option<&Path>) -> Result<Entries, StartError> {
        let unreadable = |cause| StartError::Folder { folder: folder.to_owned(), cause };
        let mut entries = Entries::default();
        for entry in std::path::absolute(folder).and_then(std::fs::read_dir).map_err(unreadable)? {
            let path = entry.map_err(unreadable)?.path();
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            let words = vec![path.to_string_lossy().into_owned()];
            let folder = Some(run_in.unwrap_or(folder).to_owned());
            entries.solvers.push((name.clone(), Ok(Self { name, words, folder })));
        }
        entries.solvers.sort_by(|a, b| a.0.cmp(&b.0));
        Ok(entries)
    }

    /// The files whose saving means that there is a new version to run.
    pub fn sources(&self) -> Vec<PathBuf> {
        let folder = self.folder.clone().unwrap_or_default();
        self.words.iter().map(|word| folder.join(word)).filter(|path| path.is_file()).collect()
    }

    /// Makes the solver ready to start.
    pub fn prepare(&self, _is_cancelled: &dyn Fn() -> bool) -> Result<Program, StartError> {
        Ok(Program {
            words: self.words.iter().map(OsString::from).collect(),
            folder: self.folder.clone(),
        })
    }
}

impl Program {
    pub(super) fn start(&self) -> Result<super::process::Process, StartError> {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        let program = self.words[0].to_string_lossy().into_owned();
        super::process::Process::start(&mut command)
            .map_err(|cause| StartError::Spawn { program, cause })
    }
}
