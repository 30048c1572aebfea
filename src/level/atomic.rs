//! Writes a file whole or not at all.

use std::{
    io::{self, Write},
    path::Path,
};

use atomic_write_file::AtomicWriteFile;

/// A crash or a full disk leaves the old file as it was.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Replacing a link would leave the file behind it stale.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    // Renaming over a file needs no right to write it, but its owner meant it to stay.
    if path.metadata().is_ok_and(|file| file.permissions().readonly()) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let mut file = AtomicWriteFile::open(path)?;
    file.write_all(bytes)?;
    file.commit()
}

/// False for a file that is not there, or was made a moment ago and is still empty.
pub(crate) fn has_contents(path: &Path) -> bool {
    path.metadata().map_or_else(
        |error| error.kind() != io::ErrorKind::NotFound,
        |file| !file.is_file() || file.len() > 0,
    )
}
