//! Versioned files in the platform's usual folders. A bad file gives a notice, and the game goes
//! on.

use std::{
    io::ErrorKind,
    path::{Path, PathBuf},
};

use bevy::prelude::World;
use ron::{Options, extensions::Extensions, ser::PrettyConfig};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::environment::Environment;
use crate::{
    game::{
        platform::interface::{FileStamp, Folder, Host},
        widgets::notices::Notices,
    },
    level::Diagnostic,
};

/// The contents of a stored file. The type's first field must be `version`.
pub(crate) trait Stored: Serialize + DeserializeOwned + Default {
    const FOLDER: Folder;
    const FILE: &str;
    const VERSION: u32;

    /// Brings contents that were read from an older file up to [`Self::VERSION`].
    fn upgraded(self) -> Self {
        self
    }
}

pub(crate) struct Store<Contents> {
    host: Host,
    /// `None` when nothing may be written: there is no folder, or the file must not be overwritten.
    path: Option<PathBuf>,
    contents: std::marker::PhantomData<Contents>,
}

impl<Contents: Stored> Store<Contents> {
    /// Where these contents belong. `None` for a screenshot, which leaves the user's files alone.
    pub fn usual_path(world: &World) -> Option<PathBuf> {
        let folder = world.resource::<Host>().folder(Contents::FOLDER)?;
        (!world.resource::<Environment>().takes_screenshot).then(|| folder.join(Contents::FILE))
    }

    /// Loads the usual file. If that cannot be used, it gives a notice and the defaults.
    pub fn open(world: &mut World) -> (Self, Contents) {
        let mut store = Self::at(world.resource(), Self::usual_path(world));
        let loaded = world.resource_mut::<Notices>().unless_failed(store.load());
        (store, loaded.flatten().unwrap_or_default())
    }

    pub fn at(host: &Host, path: Option<PathBuf>) -> Self {
        Self { host: host.clone(), path, contents: std::marker::PhantomData }
    }

    /// `None` when there is no file. After an error, saving will not harm the file that caused it.
    pub fn load(&mut self) -> Result<Option<Contents>, Diagnostic> {
        let Some(path) = self.path.clone() else { return Ok(None) };
        let bytes = match self.host.read(&path) {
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
        let contents = options().from_bytes(bytes).map(Contents::upgraded);
        contents.map(Some).map_err(|error| match set_aside(&self.host, &path) {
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
            self.host.create_folder(path.parent().unwrap_or(path))?;
            Ok(self.host.write(path, text.as_bytes())?)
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

/// Renames a damaged file, without replacing one that was set aside before.
fn set_aside(host: &Host, path: &Path) -> std::io::Result<PathBuf> {
    let mut names =
        (1..u32::MAX).map(|number| path.with_extension(format!("damaged-{number}.ron")));
    let aside = names
        .find(|name| host.stamp(name) == FileStamp::Missing)
        .ok_or(ErrorKind::AlreadyExists)?;
    host.rename(path, &aside).map(|()| aside)
}

/// A store on a file with this text, in a temporary folder that is removed when it is dropped.
#[cfg(test)]
pub(crate) fn store_with<Contents: Stored>(
    text: &str,
) -> (tempfile::TempDir, PathBuf, Store<Contents>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(Contents::FILE);
    std::fs::write(&path, text).unwrap();
    let host = crate::game::platform::desktop::Desktop::host();
    (folder, path.clone(), Store::at(&host, Some(path)))
}
