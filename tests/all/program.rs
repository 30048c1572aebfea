//! Runs the program with no display.

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
    process::Command,
};

use serde_json::Value;

pub const PATH: &str = env!("CARGO_BIN_EXE_path-discovery");

pub struct Finished {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Finished {
    pub fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }
}

pub fn program() -> Command {
    let mut command = Command::new(PATH);
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("CLICOLOR_FORCE");
    command
}

pub fn finish(command: &mut Command) -> Finished {
    let output = command.output().unwrap();
    let err = String::from_utf8(output.stderr).unwrap();
    assert!(!err.contains("panicked"), "{err}");
    Finished {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err,
    }
}

pub fn run(arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Finished {
    finish(program().args(arguments))
}

/// Runs a command line, split at spaces, inside `folder`.
pub fn run_in(folder: &Path, line: &str) -> Finished {
    finish(program().current_dir(folder).args(line.split(' ')))
}

/// A fresh folder that holds these files.
pub fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

/// The public mazes and maps, which are not part of the project.
pub fn shared_data() -> PathBuf {
    std::env::current_dir().unwrap().join("../shared/data")
}
