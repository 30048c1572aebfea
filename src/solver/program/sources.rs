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
    let path = |word: &OsString| files::absolute(&folder.join(word));
    // A later word may be a file to write, so only the first that is a script counts.
    let script = || words[1..].iter().map(path).find(|path| Language::of(path).is_some());
    match locate::first_word(words, folder) {
        Ok(Target::Installed(program) | Target::Own(program))
            if Language::run_by(&program).is_some() && Language::of(&program).is_none() =>
        {
            let script_of_any_name = words.get(1).map(path).filter(|path| path.is_file());
            script_of_any_name.or_else(script).into_iter().collect()
        }
        Ok(Target::Installed(_)) => script().into_iter().collect(),
        Ok(Target::Own(file)) => match (main_file::manifest_of(&file), Language::of(&file)) {
            (Some(manifest), _) => {
                let roots = ["src/main.rs", "src/lib.rs"].map(|root| manifest.with_file_name(root));
                roots.into_iter().filter(|root| root.is_file()).chain([manifest]).collect()
            }
            (None, Some(language)) => {
                [more_sources(language, &words[1..], folder), vec![file]].concat()
            }
            (None, None) => vec![file],
        },
        // It runs once it is there.
        Err(_) => vec![path(&words[0])],
    }
}
