//! Reads from the file system, within the size limit.

use std::{
    fs::File,
    io::{self, ErrorKind, Read},
    path::Path,
};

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

/// Whether there is anything to lose at this path. False for a missing or empty file.
#[cfg(feature = "game")]
pub(crate) fn has_contents(path: &Path) -> bool {
    path.metadata().map_or_else(
        |error| error.kind() != ErrorKind::NotFound,
        |file| !file.is_file() || file.len() > 0,
    )
}
