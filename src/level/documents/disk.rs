//! All access to the file system: reading within the size limit, and writing atomically.

use std::{
    fs::File,
    io::{self, ErrorKind, Read, Write},
    path::Path,
};

use atomic_write_file::AtomicWriteFile;

use crate::level::{model::limits, text::SourceError};

/// The bytes of a file that is within the size limit.
pub(super) fn read(path: &Path) -> Result<Vec<u8>, SourceError> {
    if path.is_dir() {
        return Err(SourceError::Folder);
    }
    let unreadable = |error: io::Error| match error.kind() {
        ErrorKind::NotFound => SourceError::Missing,
        _ => SourceError::Unreadable(error),
    };
    let file = File::open(path).map_err(unreadable)?;
    let stated_size = file.metadata().map_err(unreadable)?.len();
    if stated_size > limits::FILE_BYTES {
        return Err(SourceError::TooLarge);
    }
    // A pipe or a device states no size, so the read is bounded too.
    let mut bytes = Vec::with_capacity(stated_size as usize + 1);
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limits::FILE_BYTES { Err(SourceError::TooLarge) } else { Ok(bytes) }
}

pub(super) fn exists(path: &Path) -> bool {
    path.exists()
}

pub(super) fn is_file(path: &Path) -> bool {
    path.is_file()
}

/// Writes a file so that a crash or a full disk leaves the old one as it was. The text of an error
/// is fit to show to the user.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Follow a symbolic link, because replacing the link would leave its target out of date.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    check_replaceable(&path)?;
    let mut file = AtomicWriteFile::open(path).map_err(in_plain_words)?;
    file.write_all(bytes).and_then(|()| file.commit()).map_err(in_plain_words)
}

/// A rename would replace even a device or a read-only file, so those are refused beforehand.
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

/// Rewords the system's errors that seem to blame the file, when the cause is its folder or disk.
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

/// Whether there is anything to lose at this path. False for a missing or empty file.
#[cfg(feature = "game")]
pub(crate) fn has_contents(path: &Path) -> bool {
    path.metadata().map_or_else(
        |error| error.kind() != ErrorKind::NotFound,
        |file| !file.is_file() || file.len() > 0,
    )
}
