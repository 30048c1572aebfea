//! The user's own files that a source file draws on.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use super::{
    files, includes,
    language::{Kind, Language},
};

/// How far imports are followed. A link to a folder can lead in a circle.
const MOST_STEPS: usize = 12;
const MOST_FILES: usize = 200;
const IMPORTS: [&str; 8] =
    ["import ", "from ", "mod ", "pub mod ", "use ", "source ", ". ", "include"];
/// The files that stand for their folder, in Python, Rust and JavaScript.
const FOLDER_MODULES: [&str; 3] = ["__init__", "mod", "index"];

/// The files beside and below `main` that it imports, directly or not.
pub(super) fn imported_by(main: &Path) -> Vec<PathBuf> {
    let Some(language) = Language::of(main).filter(|language| language.kind != Kind::Jar) else {
        return Vec::new();
    };
    let mut found = if matches!(language.kind, Kind::C | Kind::Cpp) {
        let parts = includes::parts(main, language);
        [parts.units, parts.included].concat()
    } else {
        follow(main, language)
    };
    found.retain(|file| file != main);
    found
}

fn follow(main: &Path, language: &Language) -> Vec<PathBuf> {
    let (mut unused, mut found) = (files::glance(files::parent(main)), Vec::new());
    let mut names: HashSet<String> = imported_names(main, language).into_iter().collect();
    for _ in 0..MOST_STEPS {
        let is_named = |path: &mut PathBuf| names.contains(&files::stem(path));
        for path in unused.extract_if(.., is_named).take(MOST_FILES).collect::<Vec<_>>() {
            if path.is_dir() {
                unused.extend(files::glance(&path));
                names.extend(FOLDER_MODULES.map(String::from));
            } else if language.owns(&path) && found.len() < MOST_FILES {
                names.extend(imported_names(&path, language));
                found.push(path);
            }
        }
    }
    found
}

/// The words of the lines that import something. Java needs no such line for a class beside it.
fn imported_names(file: &Path, language: &Language) -> Vec<String> {
    let is_java = language.kind == Kind::Java;
    let text =
        if is_java { includes::code_of(file) } else { files::read_text(file).unwrap_or_default() };
    let imports = |line: &&str| {
        is_java
            || IMPORTS.iter().any(|start| line.starts_with(start))
            || ["require", "} from "].iter().any(|word| line.contains(word))
    };
    text.lines()
        .map(|line| line.split('#').next().unwrap_or(line).trim_start())
        .filter(|line| !line.starts_with("//"))
        .filter(imports)
        .flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '-'))
        .map(String::from)
        .collect()
}
