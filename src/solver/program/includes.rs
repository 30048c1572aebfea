//! The files that a C or C++ program is made of, found by following its `#include` lines.

use std::path::{Path, PathBuf};

use super::{files, language::Language};

/// The most files that are followed. Includes can lead in a circle under ever longer paths.
const MOST_FILES: usize = 200;

pub(super) struct Parts {
    /// The files to compile, with the main file first.
    pub units: Vec<PathBuf>,
    pub included: Vec<PathBuf>,
}

/// Where headers lie, if not beside the file that includes them.
pub(super) fn header_folders(main: &Path) -> Vec<PathBuf> {
    let folder = files::parent(main);
    let mut folders = vec![folder.to_owned(), folder.join("include")];
    folders.extend(folder.ends_with("src").then(|| folder.with_file_name("include")));
    folders.retain(|folder| folder.is_dir());
    folders
}

/// `API.c` belongs to a program that includes `API.h`. Other programs may share its folder.
pub(super) fn parts(main: &Path, language: &Language) -> Parts {
    let folders = header_folders(main);
    let mut parts = Parts { units: vec![main.to_owned()], included: Vec::new() };
    let sources_in = |folder: &Path| {
        files::glance(folder).into_iter().filter(|file| language.owns(file) && file != main)
    };
    let mut unread = vec![main.to_owned()];
    let mut beside: Option<Vec<PathBuf>> = None;
    while let Some(file) = unread.pop().filter(|_| parts.included.len() < MOST_FILES) {
        for header in included_by(&file, &folders) {
            if parts.included.contains(&header) {
                continue;
            }
            let beside = beside.get_or_insert_with(|| sources_in(&folders[0]).collect());
            let mut units: Vec<PathBuf> = sources_in(files::parent(&header))
                .chain(beside.iter().cloned())
                .find(|unit| unit.file_stem() == header.file_stem())
                .into_iter()
                .collect();
            // Beside the only program, a file that shares one of its headers is part of it too.
            if !beside.iter().any(|other| defines_main(other)) {
                let shares = |other: &&PathBuf| included_by(other, &folders).contains(&header);
                units.extend(beside.iter().filter(shares).cloned());
            }
            for unit in units {
                if !parts.units.contains(&unit) && !defines_main(&unit) {
                    unread.push(unit.clone());
                    parts.units.push(unit);
                }
            }
            unread.push(header.clone());
            parts.included.push(header);
        }
    }
    // A source file that is included would be defined twice.
    parts.units.retain(|unit| unit == main || !parts.included.contains(unit));
    parts
}

fn included_by(file: &Path, folders: &[PathBuf]) -> Vec<PathBuf> {
    let found = |line: &str| {
        let rest = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?;
        let name = rest.trim_start().strip_prefix('"')?.split('"').next()?;
        let folders = folders.iter().map(PathBuf::as_path);
        let places = [files::parent(file)].into_iter().chain(folders);
        places.map(|folder| joined(folder, name)).find(|header| header.is_file())
    };
    code_of(file).lines().filter_map(found).collect()
}

/// Resolves `..`, so that one file has one path.
fn joined(folder: &Path, name: &str) -> PathBuf {
    let mut path = folder.to_owned();
    for step in Path::new(name) {
        if step == ".." {
            path.pop();
        } else if step != "." {
            path.push(step);
        }
    }
    path
}

/// Whether a file in C, C++, Rust or Java has a `main` function.
pub(super) fn defines_main(file: &Path) -> bool {
    let code = code_of(file);
    code.match_indices("main").any(|(at, word)| {
        let (before, after) = (&code[..at], &code[at + word.len()..]);
        before.chars().next_back().is_none_or(char::is_whitespace)
            && after.trim_start().starts_with('(')
    })
}

/// The text of a file whose comments are C's, without them.
pub(super) fn code_of(file: &Path) -> String {
    let text = files::read_text(file).unwrap_or_default();
    let (mut code, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once('/') {
        code.push_str(before);
        let (kept, next) = match after.as_bytes().first() {
            Some(b'/') => ('\n', after.split_once('\n').unwrap_or_default().1),
            Some(b'*') => (' ', after[1..].split_once("*/").map_or(after, |(_, next)| next)),
            _ => ('/', after),
        };
        code.push(kept);
        rest = next;
    }
    code + rest
}
