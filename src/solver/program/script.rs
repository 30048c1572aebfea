//! Chooses a script's interpreter.
//!
//! The `#!` line is read here and not by the system, so that it also works on Windows, in a file
//! that is not executable, with Windows line ends, and where it names another machine's path.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use super::{
    error::StartError,
    files,
    language::{Kind, Language},
};

/// The words that run the script.
pub(super) fn command(file: &Path) -> Result<Vec<OsString>, StartError> {
    let text = files::read_text(file)?;
    let first_line = text.split('\n').next().unwrap_or_default();
    let named = interpreter_words(first_line);
    let language = (named.first().and_then(|name| Language::run_by(name.as_ref())))
        .or_else(|| Language::of(file));
    let kind = language.map(|language| language.kind);
    if kind == Some(Kind::Shell) && cfg!(unix) && first_line.ends_with('\r') {
        return Err(StartError::WindowsLineEnds(file.to_owned()));
    }
    let found = named.first().and_then(|name| find(name.as_ref(), file, language));
    let (interpreter, flags) = match (found, language, named.first()) {
        (Some(interpreter), ..) => (interpreter, &named[1..]),
        (None, Some(language), _) if kind == Some(Kind::Jar) => {
            (language.tool(file)?, &["-jar"][..])
        }
        (None, Some(language), _) => (language.tool(file)?, &[][..]),
        (None, None, Some(name)) => {
            let (tool, package) =
                (files::name(name.as_ref()), "it, or correct the `#!` line".into());
            return Err(StartError::NoTool { file: file.to_owned(), tool, package });
        }
        (None, None, None) => return Err(StartError::NotProgram(file.to_owned())),
    };
    let flags = flags.iter().map(OsString::from);
    Ok([interpreter.into()].into_iter().chain(flags).chain([file.into()]).collect())
}

/// The words of a `#!` line, without an `env` that only searches the `PATH`.
fn interpreter_words(line: &str) -> Vec<&str> {
    let mut words: Vec<&str> = line.strip_prefix("#!").unwrap_or("").split_whitespace().collect();
    if words.first().is_some_and(|first| Path::new(first).ends_with("env")) {
        if words.get(1) == Some(&"-S") {
            words.remove(1);
        }
        if words.get(1).is_some_and(|next| !next.starts_with('-') && !next.contains('=')) {
            words.remove(0);
        }
    }
    words
}

fn find(named: &Path, script: &Path, language: Option<&Language>) -> Option<PathBuf> {
    let is_path = named.components().count() > 1;
    let exact = is_path.then(|| files::executable_at(&files::parent(script).join(named))).flatten();
    // A Unix name such as `python3` is not the one to use on Windows.
    let is_trusted = cfg!(unix) || language.is_none();
    exact.or_else(|| files::installed(named.file_name().filter(|_| is_trusted)?))
}
