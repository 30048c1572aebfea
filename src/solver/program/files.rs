//! Bounded looks at files and folders, and the search for an installed program.

use std::{
    env,
    ffi::OsStr,
    fs::{self, File},
    io::{self, ErrorKind, Read},
    path::{self, Path, PathBuf},
};

use super::error::StartError;

/// The most that is read of a source file.
const MOST_BYTES: u64 = 1 << 20;
/// The most that is looked at of the folder around a source file.
const MOST_NEIGHBOURS: usize = 5000;
/// What tools leave behind.
const LITTER: [&str; 6] =
    ["__pycache__", "__MACOSX", "node_modules", "venv", "Thumbs.db", "desktop.ini"];

pub(super) fn absolute(path: &Path) -> PathBuf {
    path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned())
}

pub(super) fn parent(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

pub(super) fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|one| own.eq_ignore_ascii_case(one)))
}

pub(super) fn require_folder(folder: &Path) -> Result<(), StartError> {
    match folder.metadata() {
        Ok(facts) if facts.is_dir() => Ok(()),
        Ok(_) => Err(StartError::NotFolder(folder.to_owned())),
        Err(cause) if cause.kind() == ErrorKind::NotFound => {
            Err(StartError::NoFolder(folder.to_owned()))
        }
        Err(cause) => Err(StartError::Unreadable { path: folder.to_owned(), cause }),
    }
}

/// What a folder holds, in order, without hidden files and litter.
pub(super) fn listing(folder: &Path) -> Result<Vec<PathBuf>, StartError> {
    first_in(folder, usize::MAX)
        .map_err(|cause| StartError::Unreadable { path: folder.to_owned(), cause })
}

/// As [`listing`], for a folder that may be huge or unreadable.
pub(super) fn glance(folder: &Path) -> Vec<PathBuf> {
    first_in(folder, MOST_NEIGHBOURS).unwrap_or_default()
}

fn first_in(folder: &Path, most: usize) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.take(most).map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| {
        let name = name(path);
        !name.starts_with('.') && !LITTER.contains(&name.as_str())
    });
    paths.sort();
    Ok(paths)
}

pub(super) fn first_bytes(file: &Path, most: u64) -> io::Result<Vec<u8>> {
    // Opening a pipe could wait for ever.
    if !file.metadata()?.is_file() {
        return Err(io::Error::other("it is not a plain file"));
    }
    let mut bytes = Vec::new();
    File::open(file)?.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A byte order mark says how the text is encoded, since Windows tools often write UTF-16.
pub(super) fn read_text(file: &Path) -> Result<String, StartError> {
    let bytes = first_bytes(file, MOST_BYTES)
        .map_err(|cause| StartError::Unreadable { path: file.to_owned(), cause })?;
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}

/// What a file's first bytes say that it is. Its permissions say less, since an archive can drop
/// them and a memory stick makes every file executable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Script,
    Native,
    /// A program for another operating system.
    Foreign,
    Other,
}

pub(super) fn content(file: &Path) -> Content {
    let program = |is_native| if is_native { Content::Native } else { Content::Foreign };
    match first_bytes(file, 5).unwrap_or_default()[..] {
        _ if has_extension(file, &["o", "obj", "so", "dll", "dylib", "class"]) => Content::Other,
        _ if has_extension(file, &["bat", "cmd"]) && cfg!(windows) => Content::Native,
        [b'#', b'!', ..] | [0xEF, 0xBB, 0xBF, b'#', b'!'] => Content::Script,
        [0x7F, b'E', b'L', b'F', ..] => program(cfg!(all(unix, not(target_os = "macos")))),
        [0xCF, 0xFA, 0xED, 0xFE, ..] | [0xCA, 0xFE, 0xBA, 0xBE, ..] => {
            program(cfg!(target_os = "macos"))
        }
        [b'M', b'Z', ..] if has_extension(file, &["exe"]) => program(cfg!(windows)),
        _ => Content::Other,
    }
}

#[cfg(unix)]
pub(super) fn is_executable(file: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    file.metadata().is_ok_and(|facts| facts.is_file() && facts.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
pub(super) fn is_executable(file: &Path) -> bool {
    has_extension(file, &["exe", "com", "bat", "cmd"]) && file.is_file()
}

/// The executable at this path. On Windows its extension may be left out.
pub(super) fn executable_at(path: &Path) -> Option<PathBuf> {
    let extensions: &[&str] = if cfg!(windows) { &["", "exe", "com", "bat", "cmd"] } else { &[""] };
    extensions.iter().map(|one| path.with_added_extension(one)).find(|path| is_executable(path))
}

/// The program of this name on the `PATH`.
pub(super) fn installed(name: impl AsRef<OsStr>) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?)
        .find_map(|folder| executable_at(&absolute(&folder.join(name.as_ref()))))
}
