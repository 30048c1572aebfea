//! The files whose saving makes a new version of a solver.
//!
//! Only code counts. A file that the solver or its build writes would start it again without end.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use super::{
    command_file, files,
    language::Language,
    locate::{self, Target},
    main_file,
    prepare::more_sources,
};

/// Programs that are given a script to run, besides the interpreters.
const LAUNCHERS: [&str; 10] =
    ["env", "nice", "stdbuf", "uv", "poetry", "conda", "pypy", "pypy3", "deno", "bun"];

pub(super) fn of(words: &[OsString], folder: &Path) -> Vec<PathBuf> {
    let mut found = match locate::first_word(words, folder) {
        Ok(Target::Own(file)) if command_file::is_one(&file) => of_command_file(file),
        _ => of_command(words, folder),
    };
    let imported = main_file::imported_by_any(&found);
    found.extend(imported);
    found.sort();
    found.dedup();
    found
}

fn of_command_file(file: PathBuf) -> Vec<PathBuf> {
    let folder = files::parent(&file);
    let mut found = match command_file::read(&file) {
        Ok(commands) if commands.builds.is_empty() => of_command(&commands.solver, folder),
        Ok(commands) => (commands.builds.iter().flatten())
            .map(|word| files::absolute(&folder.join(word)))
            .filter(|path| Language::of(path).is_some_and(Language::is_compiled))
            .collect(),
        Err(_) => Vec::new(),
    };
    found.push(file);
    found
}

fn of_command(words: &[OsString], folder: &Path) -> Vec<PathBuf> {
    let (Ok(Target::Installed(file) | Target::Own(file)), arguments) =
        (locate::first_word(words, folder), &words[1..])
    else {
        // It runs once it is there.
        return vec![files::absolute(&folder.join(&words[0]))];
    };
    let (language, name) = (Language::of(&file), files::stem(&file));
    if let Some(manifest) = main_file::manifest_of(&file) {
        of_cargo_project(manifest)
    } else if let Some(language) = language {
        [more_sources(language, arguments, folder), vec![file]].concat()
    } else if name == "cargo" {
        of_cargo_project(folder.join(main_file::MANIFEST))
    } else if Language::run_by(&file).is_some() || LAUNCHERS.contains(&name.as_str()) {
        script_among(arguments, folder).into_iter().collect()
    } else {
        vec![file]
    }
}

fn of_cargo_project(manifest: PathBuf) -> Vec<PathBuf> {
    let roots = ["src/main.rs", "src/lib.rs"].map(|root| manifest.with_file_name(root));
    roots.into_iter().filter(|root| root.is_file()).chain([manifest]).collect()
}

/// What follows the script, a module or a piece of code is the solver's own argument.
fn script_among(arguments: &[OsString], folder: &Path) -> Option<PathBuf> {
    let before = arguments.iter().take_while(|word| !["-m", "-c", "-e"].iter().any(|f| word == f));
    let mut paths = before.map(|word| files::absolute(&folder.join(word)));
    paths.find(|path| main_file::is_source(path))
}
