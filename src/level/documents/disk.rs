//! Writes a file whole or not at all.

use std::{
    fs::File,
    io::{self, ErrorKind, Write},
    path::Path,
};

use atomic_write_file::AtomicWriteFile;

/// A crash or a full disk leaves the old file as it was. An error's text is for the user.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Replacing a link would leave the file behind it stale.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    check_replaceable(&path)?;
    let mut file = AtomicWriteFile::open(path).map_err(in_plain_words)?;
    file.write_all(bytes).and_then(|()| file.commit()).map_err(in_plain_words)
}

/// A rename asks nothing of the file that it replaces, be it a device or someone else's.
fn check_replaceable(path: &Path) -> io::Result<()> {
    let Ok(old) = path.metadata() else { return Ok(()) };
    if !old.is_file() {
        return Err(io::Error::new(ErrorKind::InvalidInput, "it is not a plain file"));
    }
    let opened = File::options().write(true).open(path);
    let is_denied = opened.is_err_and(|error| error.kind() == ErrorKind::PermissionDenied);
    if is_denied || old.permissions().readonly() {
        return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
    }
    Ok(())
}

/// The system's words seem to blame the file, where the cause is its folder or its disk.
fn in_plain_words(error: io::Error) -> io::Error {
    let cause = match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => "its folder does not exist",
        ErrorKind::PermissionDenied => "its folder is read-only",
        ErrorKind::ReadOnlyFilesystem => "the disk is read-only",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full",
        ErrorKind::FileTooLarge => "there is no room for a file this large",
        _ => return error,
    };
    io::Error::new(error.kind(), cause)
}

/// False for a file that is not there, or was made a moment ago and is still empty.
pub(crate) fn has_contents(path: &Path) -> bool {
    path.metadata().map_or_else(
        |error| error.kind() != ErrorKind::NotFound,
        |file| !file.is_file() || file.len() > 0,
    )
}
