//! Splits a command into words, as a shell would.

use std::{
    env,
    ffi::OsString,
    path::{self, Path},
};

use super::error::StartError;

/// There is at least one word. `folder` is where the command runs.
pub(super) fn split(command: &str, folder: &Path) -> Result<Vec<OsString>, StartError> {
    // The user's shell has taken the quotes off a path with spaces, and nobody quotes one twice.
    if !command.trim().is_empty() && folder.join(command).exists() {
        return Ok(vec![command.into()]);
    }
    let words = unquoted(command, cfg!(windows))?;
    let is_bare = |word: &str| command.split_whitespace().any(|typed| typed == word);
    match words.iter().find(|word| is_operator(word) && is_bare(word)) {
        Some(operator) => Err(StartError::NeedsShell(operator.clone())),
        None if words.first().is_none_or(String::is_empty) => Err(StartError::Empty),
        None => Ok(words.into_iter().map(with_home).collect()),
    }
}

/// On Windows a backslash parts a path, and escapes nothing.
pub(super) fn unquoted(command: &str, keeps_backslashes: bool) -> Result<Vec<String>, StartError> {
    // No argument can hold a NUL, so one can stand in for a backslash.
    let hidden = if keeps_backslashes { "\0" } else { "\\" };
    let words = shell_words::split(&command.replace('\\', hidden));
    Ok(words.map_err(|_| StartError::OpenQuote)?.iter().map(|w| w.replace(hidden, "\\")).collect())
}

fn is_operator(word: &str) -> bool {
    ["&&", "||", "|", "&", ";"].contains(&word)
        || ["<", ">", "2>", "&>"].iter().any(|redirection| word.starts_with(redirection))
}

fn with_home(word: String) -> OsString {
    let below = word.strip_prefix('~').and_then(|rest| rest.strip_prefix(path::is_separator));
    match below.and_then(|below| Some(env::home_dir()?.join(below))) {
        Some(path) => path.into(),
        None => word.into(),
    }
}
