//! A program that is ready to be started any number of times.

use std::{
    ffi::OsString,
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    process::Command,
};

use tempfile::TempDir;

use super::{
    error::StartError,
    files::{self, Content},
};
use crate::solver::process::Process;

/// The system's error for a file that it cannot run: `ERROR_BAD_EXE_FORMAT`, or `ENOEXEC`.
const BAD_FORMAT: i32 = if cfg!(windows) { 193 } else { 8 };

#[derive(Debug)]
pub(crate) struct Program {
    /// The first is an absolute path.
    pub(super) words: Vec<OsString>,
    folder: PathBuf,
    /// Where it was built, which lasts as long as it does.
    pub(super) scratch: Option<TempDir>,
}

impl Program {
    pub(super) fn new(words: Vec<OsString>, folder: &Path) -> Self {
        Self { words, folder: folder.to_owned(), scratch: None }
    }

    pub(super) fn path(&self) -> &Path {
        self.words[0].as_ref()
    }

    pub(super) fn command(&self) -> Command {
        let mut command = Command::new(self.path());
        command.args(&self.words[1..]).current_dir(&self.folder);
        command
    }

    pub(in crate::solver) fn start(&self) -> Result<Process, StartError> {
        Process::start(&mut self.command()).map_err(|cause| self.explain(cause))
    }

    /// The system says "not found" of a missing folder too, and of a program's missing loader.
    pub(super) fn explain(&self, cause: io::Error) -> StartError {
        if let Err(error) = files::require_folder(&self.folder) {
            return error;
        }
        let (program, is_bad) = (self.path().to_owned(), cause.raw_os_error() == Some(BAD_FORMAT));
        match files::content(&program) {
            Content::Native | Content::Foreign if is_bad || cause.kind() == ErrorKind::NotFound => {
                StartError::Foreign(program)
            }
            Content::Other if is_bad => StartError::NotProgram(program),
            _ => StartError::Spawn { program, cause },
        }
    }
}
