//! Versioned files in the platform's usual folders. Trouble with one costs a notice, never the game.

#[cfg(test)]
mod tests;

use std::{
    io::ErrorKind,
    path::{Path, PathBuf},
};

use ron::{Options, extensions::Extensions, ser::PrettyConfig};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::level::{Diagnostic, write_atomically};

pub(super) enum Folder {
    Config,
    Data,
}

/// Its first field must be `version`.
pub(super) trait Stored: Serialize + DeserializeOwned + Default {
    const FOLDER: Folder;
    const FILE: &str;
    const VERSION: u32;
}

pub(super) struct Store<Contents> {
    /// `None` when nothing may be written: there is no folder, or a file there must be kept.
    path: Option<PathBuf>,
    contents: std::marker::PhantomData<Contents>,
}

impl<Contents: Stored> Store<Contents> {
    pub fn in_usual_folder() -> Self {
        let folders = directories::ProjectDirs::from("", "", "path-discovery");
        Self::at(folders.map(|folders| match Contents::FOLDER {
            Folder::Config => folders.config_dir().join(Contents::FILE),
            Folder::Data => folders.data_dir().join(Contents::FILE),
        }))
    }

    pub fn at(path: Option<PathBuf>) -> Self {
        Self { path, contents: std::marker::PhantomData }
    }

    pub fn into_path(self) -> Option<PathBuf> {
        self.path
    }

    /// `None` when there is no file. After an error, saving will not harm the file that caused it.
    pub fn load(&mut self) -> Result<Option<Contents>, Diagnostic> {
        let Some(path) = self.path.clone() else { return Ok(None) };
        let bytes = match std::fs::read(&path) {
            Ok(bytes) => bytes,
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                return Ok(None);
            }
            Err(error) => return Err(self.leave_alone(&path, &format!("cannot be read: {error}"))),
        };
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        if version_of(bytes).is_some_and(|version| version > Contents::VERSION) {
            return Err(self.leave_alone(&path, "is from a newer version: upgrade to use it"));
        }
        options().from_bytes(bytes).map(Some).map_err(|error| match set_aside(&path) {
            Ok(aside) => warning(&path, &format!("This file is damaged ({error}).")).with_help(
                format!("It was set aside as {}, and a new one begins.", aside.display()),
            ),
            Err(_) => self.leave_alone(&path, &format!("is damaged ({error})")),
        })
    }

    pub fn save(&self, contents: &Contents) -> Result<(), Diagnostic> {
        let Some(path) = &self.path else { return Ok(()) };
        let write = || -> Result<(), Box<dyn std::error::Error>> {
            let layout = PrettyConfig::new().new_line("\n").depth_limit(2);
            let text = options().to_string_pretty(contents, layout)? + "\n";
            std::fs::create_dir_all(path.parent().unwrap_or(path))?;
            Ok(write_atomically(path, text.as_bytes())?)
        };
        write().map_err(|error| {
            warning(path, &format!("This file cannot be saved: {error}.")).with_help(UNTIL_CLOSED)
        })
    }

    fn leave_alone(&mut self, path: &Path, trouble: &str) -> Diagnostic {
        self.path = None;
        warning(path, &format!("This file {trouble}. It is left as it is.")).with_help(UNTIL_CLOSED)
    }
}

const UNTIL_CLOSED: &str = "You can go on, but changes last only until the window closes.";

fn options() -> Options {
    Options::default().with_default_extension(Extensions::IMPLICIT_SOME).with_recursion_limit(32)
}

fn warning(path: &Path, message: &str) -> Diagnostic {
    Diagnostic::error(&path.to_string_lossy(), message).into_warning()
}

fn version_of(bytes: &[u8]) -> Option<u32> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    options().from_bytes::<Header>(bytes).ok().map(|header| header.version)
}

/// Never onto a file that was set aside before.
fn set_aside(path: &Path) -> std::io::Result<PathBuf> {
    let mut names =
        (1..u32::MAX).map(|number| path.with_extension(format!("damaged-{number}.ron")));
    let aside = names.find(|name| !name.exists()).ok_or(ErrorKind::AlreadyExists)?;
    std::fs::rename(path, &aside).map(|()| aside)
}
