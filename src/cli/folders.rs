//! Finds the levels in a folder.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use crate::level::{Diagnostic, Format};

/// The level files that an argument stands for: itself, or for a folder those in and below it,
/// sorted by name. A folder that cannot be listed gives an error in its place.
pub(super) fn levels_in(argument: &Path) -> Vec<Result<PathBuf, Diagnostic>> {
    if !argument.is_dir() {
        return vec![Ok(argument.to_owned())];
    }
    let mut found = Vec::new();
    gather(argument, &mut found);
    if found.is_empty() {
        let error = Diagnostic::error(&argument.to_string_lossy(), "the folder holds no levels");
        let extensions = Format::list_extensions(Format::is_readable);
        found.push(Err(error.with_help(format!("only files that end in {extensions} are read"))));
    }
    found
}

fn gather(folder: &Path, found: &mut Vec<Result<PathBuf, Diagnostic>>) {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Ok(entries) => entries,
        Err(error) => {
            let message = format!("the folder cannot be read: {error}");
            return found.push(Err(Diagnostic::error(&folder.to_string_lossy(), message)));
        }
    };
    entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        // A link to a folder is not followed, since it may lead in a circle.
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            gather(&path, found);
        } else if Format::is_level_name(&path) {
            // Reading a pipe could wait for ever.
            let is_special = path.metadata().is_ok_and(|file| !file.is_file());
            let error = Diagnostic::error(&path.to_string_lossy(), "this is not a plain file");
            found.push(if is_special { Err(error) } else { Ok(path) });
        }
    }
}
