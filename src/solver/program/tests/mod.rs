mod classes;
mod commands;
mod starters;

use std::{fs, path::Path, time::Duration};

use tempfile::TempDir;

use super::{Program, Solver, StartError};
use crate::solver::process::Output;

/// A fresh folder that holds these files, none of them executable.
fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    folder
}

fn prepare(command: &str, folder: &Path) -> Result<Program, StartError> {
    Solver::from_command(command, Some(folder))?.prepare(&|| false)
}

/// All that a program prints when it gets no input.
fn output_of(program: &Program) -> String {
    let (mut process, mut output, mut all) = (program.start().unwrap(), Output::default(), vec![]);
    process.pipes.close_input();
    while !process.pipes.is_closed() {
        process.pipes.wait(Duration::from_millis(50), &mut output);
        all.extend(output.out.iter().chain(&output.err));
    }
    String::from_utf8(all).unwrap().trim().to_owned()
}

fn says(command: &str, folder: &Path) -> String {
    output_of(&prepare(command, folder).unwrap_or_else(|error| panic!("{command}: {error}")))
}

fn refusal(command: &str, folder: &Path) -> String {
    prepare(command, folder).and_then(|program| program.start().map(drop)).unwrap_err().to_string()
}
