//! Expands the wildcards that a shell has left alone, as those of Windows do.

use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::level::Diagnostic;

/// The paths that the argument matches, sorted. A path that exists stands for itself, whatever
/// characters it has.
pub(super) fn expand(argument: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let is_pattern =
        |text: &&str| text.contains(['*', '?', '[']) && argument.symlink_metadata().is_err();
    let Some(text) = argument.to_str().filter(is_pattern) else {
        return Ok(vec![argument.to_owned()]);
    };
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    let found = glob::glob_with(&pattern_of(argument).to_string_lossy(), options);
    let paths: Vec<PathBuf> = found.into_iter().flatten().flatten().collect();
    match paths.is_empty() {
        true if text.contains(['*', '?']) => {
            Err(Diagnostic::error(text, "no file matches this pattern"))
        }
        true => Ok(vec![argument.to_owned()]),
        false => Ok(paths),
    }
}

/// Escapes the folders that exist, since a name such as `mazes [old]` is no pattern.
fn pattern_of(argument: &Path) -> PathBuf {
    let (mut literal, mut pattern) = (PathBuf::new(), PathBuf::new());
    for part in argument.components() {
        literal.push(part);
        let Component::Normal(name) = part else {
            pattern.push(part);
            continue;
        };
        let mut name = name.to_string_lossy().into_owned();
        // `**` would follow links, which can lead in a circle. A folder is searched in depth anyway.
        while name.contains("**") {
            name = name.replace("**", "*");
        }
        pattern.push(if literal.exists() { Pattern::escape(&name) } else { name });
    }
    pattern
}
