//! Turns the words of a command into a program that is ready to start.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use super::{
    build::Build,
    command_file, compile,
    error::StartError,
    files::{self, Content},
    language::{Kind, Language},
    locate::{self, Target},
    main_file,
    ready::Program,
    script,
};

pub(super) fn program(
    words: &[OsString],
    folder: &Path,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Program, StartError> {
    match locate::first_word(words, folder)? {
        Target::Own(file) if command_file::is_one(&file) => {
            let mut program = listed(&file, is_cancelled).map_err(|cause| match cause {
                StartError::Build { .. } | StartError::Nested(_) | StartError::Cancelled => cause,
                _ => StartError::InCommandFile { file, cause: Box::new(cause) },
            })?;
            program.words.extend_from_slice(&words[1..]);
            Ok(program)
        }
        target => single(target, &words[1..], folder, is_cancelled),
    }
}

/// The commands of a command file run in its folder, which they were written for.
fn listed(file: &Path, is_cancelled: &dyn Fn() -> bool) -> Result<Program, StartError> {
    let (commands, folder) = (command_file::read(file)?, files::parent(file));
    let prepare = |words: &[OsString]| match locate::first_word(words, folder)? {
        Target::Own(other) if command_file::is_one(&other) => Err(StartError::Nested(file.into())),
        target => single(target, &words[1..], folder, is_cancelled),
    };
    let build = Build { file, limit: Build::PROJECT_LIMIT, is_cancelled };
    for words in &commands.builds {
        build.run(&prepare(words)?, |_| false)?;
    }
    prepare(&commands.solver)
}

fn single(
    target: Target,
    mut arguments: &[OsString],
    folder: &Path,
    is_cancelled: &dyn Fn() -> bool,
) -> Result<Program, StartError> {
    let mut program = match target {
        Target::Installed(program) => Program::new(vec![program.into()], folder),
        Target::Own(file) => {
            // A file that cannot be read may still be one that can be run.
            if let (Err(cause), false) = (files::first_bytes(&file, 0), files::is_executable(&file))
            {
                return Err(StartError::Unreadable { path: file, cause });
            }
            match (main_file::manifest_of(&file), Language::of(&file)) {
                (Some(manifest), _) => compile::cargo_project(&manifest, folder, is_cancelled)?,
                (None, Some(language)) if language.is_compiled() => {
                    let more = more_sources(language, arguments, folder);
                    arguments = &arguments[more.len()..];
                    compile::file((&file, &more), language, folder, is_cancelled)?
                }
                (None, language) => Program::new(as_it_is(file, language.is_some())?, folder),
            }
        }
    };
    if program.words.len() == 1 {
        locate::require_script(program.path(), arguments, folder)?;
    }
    program.words.extend_from_slice(arguments);
    Ok(program)
}

/// `Main.c API.c` names two parts of one program, and no argument.
pub(super) fn more_sources(
    language: &Language,
    arguments: &[OsString],
    folder: &Path,
) -> Vec<PathBuf> {
    let has_parts = matches!(language.kind, Kind::C | Kind::Cpp | Kind::Java);
    let paths = arguments.iter().map(|word| files::absolute(&folder.join(word)));
    paths.take_while(|path| has_parts && language.owns(path)).collect()
}

/// The words that run a file that needs no building.
fn as_it_is(file: PathBuf, has_language: bool) -> Result<Vec<OsString>, StartError> {
    match files::content(&file) {
        Content::Script => script::command(&file),
        Content::Other if has_language => script::command(&file),
        // The system may know a way to run even a foreign program.
        _ if files::is_executable(&file) => Ok(vec![file.into()]),
        Content::Native if cfg!(unix) => Err(StartError::NotExecutable(file)),
        Content::Foreign => Err(StartError::Foreign(file)),
        Content::Native | Content::Other => Err(StartError::NotProgram(file)),
    }
}
