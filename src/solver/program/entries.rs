//! Sorts what a class has handed in into solvers and other files.

use std::path::{Path, PathBuf};

use super::{error::StartError, files, includes::defines_main, language::Language, main_file};

const ARCHIVES: [&str; 7] = ["zip", "tar", "gz", "tgz", "xz", "7z", "rar"];

/// A solver's name, and its main file.
type Entry = (String, Result<PathBuf, StartError>);

/// The solvers in a folder, and the names of its other files.
pub(super) fn list(folder: &Path) -> Result<(Vec<Entry>, Vec<String>), StartError> {
    files::require_folder(folder)?;
    let paths = files::listing(folder)?;
    let imported = main_file::imported_by_any(&paths);
    let (mut found, mut passed_over) = (Vec::new(), Vec::new());
    for path in paths {
        let is_module =
            || (imported.contains(&path) || main_file::is_api(&path)) && !has_main(&path);
        let main = if path.is_dir() {
            main_file::find(&path)
        } else if main_file::is_source(&path) && !is_module() || main_file::is_binary(&path) {
            Ok(path.clone())
        } else if files::has_extension(&path, &ARCHIVES) && !is_unpacked(&path) {
            Err(StartError::Archive(path.clone()))
        } else {
            passed_over.push(files::name(&path));
            continue;
        };
        let name = files::name(&path);
        found.push((if path.is_dir() { name.clone() } else { files::stem(&path) }, name, main));
    }
    let is_shared = |index: usize| {
        let short = &found[index].0;
        found.iter().filter(|(stem, name, _)| stem == short || name == short).count() > 1
    };
    let shared: Vec<bool> = (0..found.len()).map(is_shared).collect();
    let mut entries: Vec<Entry> = (found.into_iter().zip(shared))
        .map(|((stem, name, main), is_shared)| (if is_shared { name } else { stem }, main))
        .collect();
    entries.sort_by(|one, other| one.0.cmp(&other.0));
    Ok((entries, passed_over))
}

/// A program stays a solver even if another imports it.
fn has_main(file: &Path) -> bool {
    if Language::of(file).is_some_and(Language::is_compiled) {
        defines_main(file)
    } else {
        !main_file::is_api(file)
            && files::read_text(file).is_ok_and(|text| text.contains("__main__"))
    }
}

fn is_unpacked(archive: &Path) -> bool {
    let bare = archive.with_extension("");
    bare.is_dir() || files::has_extension(&bare, &["tar"]) && bare.with_extension("").is_dir()
}
