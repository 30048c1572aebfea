//! Finds the file that a folder stands for.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use super::{
    command_file,
    error::StartError,
    files::{self, Content},
    includes::defines_main,
    language::Language,
    modules,
};

pub(super) const MANIFEST: &str = "Cargo.toml";
/// Archives and Java's packages both nest folders.
const DEEPEST: usize = 8;
/// What a main file is called. A `run` script is there to start one of the others.
const USUAL_STEMS: [&[&str]; 2] = [&["run"], &["main", "__main__", "solver", "mouse"]];
/// How the names of scripts that only help with the work begin.
const CHORES: [&str; 6] = ["build", "compile", "clean", "install", "setup", "test"];

/// A source file, a program, a Cargo manifest or a command file.
pub(super) fn find(folder: &Path) -> Result<PathBuf, StartError> {
    search(folder, DEEPEST)?.ok_or_else(|| StartError::NoSolver(folder.to_owned()))
}

/// The folder that a main file somewhere in `top` belongs to.
pub(super) fn home(main: &Path, top: &Path) -> PathBuf {
    let (folder, top) = (files::parent(main), files::absolute(top));
    let is_inner = folder.ends_with("src") && folder != top && files::parent(folder) != top;
    if is_inner { files::parent(folder) } else { folder }.to_owned()
}

/// The Cargo manifest that a file is, or whose main file it is.
pub(super) fn manifest_of(file: &Path) -> Option<PathBuf> {
    if file.ends_with("src/main.rs") {
        Some(files::parent(file).with_file_name(MANIFEST)).filter(|manifest| manifest.is_file())
    } else {
        file.ends_with(MANIFEST).then(|| file.to_owned())
    }
}

pub(super) fn is_source(file: &Path) -> bool {
    Language::of(file).is_some() || files::content(file) == Content::Script
}

pub(super) fn is_binary(file: &Path) -> bool {
    matches!(files::content(file), Content::Native | Content::Foreign)
}

/// The files that any of these import.
pub(super) fn imported_by_any(sources: &[PathBuf]) -> HashSet<PathBuf> {
    sources.iter().flat_map(|file| modules::imported_by(file)).collect()
}

/// Whether this is the file in which mms's templates keep the protocol.
pub(super) fn is_api(file: &Path) -> bool {
    files::stem(file).eq_ignore_ascii_case("api")
}

fn search(folder: &Path, depth: usize) -> Result<Option<PathBuf>, StartError> {
    let (folders, all): (Vec<_>, Vec<_>) =
        files::listing(folder)?.into_iter().partition(|path| path.is_dir());
    let described = all.iter().find(|file| command_file::is_one(file));
    if let Some(file) = described.or_else(|| all.iter().find(|file| file.ends_with(MANIFEST))) {
        return Ok(Some(file.clone()));
    }
    let (sources, mut binaries): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|file| is_source(file));
    binaries.retain(|file| is_binary(file));
    if binaries.iter().any(|file| files::content(file) == Content::Native) {
        binaries.retain(|file| files::content(file) == Content::Native);
    }
    let (likely, unlikely) = sort_sources(sources);
    let below = |inner: Option<&PathBuf>| match inner {
        Some(inner) if depth > 0 => search(inner, depth - 1),
        _ => Ok(None),
    };
    // Source comes before a binary, which may be out of date or for another system.
    if !likely.is_empty() {
        choose(folder, likely)
    } else if let Some(main) = below(folders.iter().find(|inner| inner.ends_with("src")))? {
        Ok(Some(main))
    } else if !binaries.is_empty() {
        choose(folder, binaries)
    } else if let Some(main) =
        below(folders.first().filter(|inner| folders.len() == 1 && !inner.ends_with("src")))?
    {
        Ok(Some(main))
    } else {
        choose(folder, unlikely)
    }
}

/// The files that look like a main file, and those to try for want of any.
fn sort_sources(mut sources: Vec<PathBuf>) -> (Vec<PathBuf>, Vec<PathBuf>) {
    let stem = |file: &Path| files::stem(file).to_lowercase();
    let is_chore = |file: &Path| CHORES.iter().any(|chore| stem(file).starts_with(chore));
    sources.retain(|file| !is_api(file));
    // A test imports the main file, which makes that no module.
    let importers: Vec<PathBuf> = sources.iter().filter(|file| !is_chore(file)).cloned().collect();
    let imported = imported_by_any(&importers);
    sources.into_iter().partition(|file| {
        if Language::of(file).is_some_and(Language::is_compiled) {
            !is_chore(file) && defines_main(file)
        } else {
            !is_chore(file) && (stem(file) == "main" || !imported.contains(file))
        }
    })
}

/// A guess between equals could grade the wrong program, so that is an error.
fn choose(folder: &Path, mut mains: Vec<PathBuf>) -> Result<Option<PathBuf>, StartError> {
    for stems in USUAL_STEMS {
        let is_usual = |file: &PathBuf| stems.contains(&files::stem(file).to_lowercase().as_str());
        if mains.iter().any(is_usual) {
            mains.retain(is_usual);
        }
    }
    if mains.len() < 2 {
        return Ok(mains.pop());
    }
    let mut names: Vec<String> = mains.iter().take(5).map(|file| files::name(file)).collect();
    names.extend((mains.len() > 5).then(|| "…".to_owned()));
    Err(StartError::Several { folder: folder.to_owned(), names })
}
