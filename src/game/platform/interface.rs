//! What the game asks of the system that it runs on.

use std::{
    any::Any,
    io,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use bevy::prelude::{Deref, Resource};
use bevy_egui::egui;

use super::{page::Page, speaker::SoundRequest};
use crate::level::{Diagnostic, Document, Origin, ReadOptions};

/// The game's only way to stored files, file dialogs, threads, sound and the keyboard's layout.
///
/// The time comes from [`crate::clock`], which the core needs too.
pub(crate) trait Platform: Send + Sync {
    /// A random number. A hash map's seed will not do: in a browser it is the same at every load.
    fn random(&self) -> u64;

    /// Where the game keeps its own files. `None` if it has nowhere.
    fn folder(&self, folder: Folder) -> Option<PathBuf>;

    /// Reads a level within the limits on its size.
    fn open_level(&self, origin: &Origin, options: &ReadOptions) -> Result<Document, Diagnostic>;

    fn read(&self, file: &Path) -> io::Result<Vec<u8>>;

    /// Replaces the file atomically.
    fn write(&self, file: &Path, bytes: &[u8]) -> io::Result<()>;

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()>;

    fn remove(&self, file: &Path) -> io::Result<()>;

    fn create_folder(&self, folder: &Path) -> io::Result<()>;

    /// The files in a folder. The list is empty if the folder cannot be read.
    fn list(&self, folder: &Path) -> Vec<PathBuf>;

    fn stamp(&self, file: &Path) -> FileStamp;

    /// Takes a lock that lasts until it is dropped. `None` if another window holds it.
    fn lock(&self, file: &Path) -> Option<FileLock>;

    fn choose_file(&self, request: FileRequest) -> Box<dyn FileDialog>;

    /// Runs `task` on a thread of its own. Returns false, and drops it, where there are no threads.
    fn spawn(&self, task: Box<dyn FnOnce() + Send>) -> bool;

    /// Starts a sound, and returns at once. With no device, it does nothing.
    fn play(&self, sound: SoundRequest);

    /// For each letter key, its US character and what it types now. Empty if the layout is unknown.
    fn keyboard_layout(&self) -> Vec<(char, char)>;

    /// Whether shortcuts are typed with Command, as on a Mac.
    fn has_command_key(&self) -> bool;

    /// Says whether work would be lost now. A browser then asks before the tab closes, and macOS
    /// lets the game ask before it quits.
    fn ask_before_leaving(&self, asks: bool);

    /// The web page that holds the game. `None` on a desktop.
    fn page(&self) -> Option<&dyn Page>;
}

/// Makes a path absolute, so that it names the same file from any folder. A browser has no working
/// folder, so there the path is returned unchanged.
pub(crate) fn absolute_path(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

/// The platform that this window runs on.
#[derive(Resource, Clone, Deref)]
pub(crate) struct Host(pub Arc<dyn Platform>);

pub(crate) enum Folder {
    Config,
    Data,
}

/// A file's date and size, which are compared to tell whether it has been saved since.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum FileStamp {
    #[default]
    Missing,
    Plain {
        modified: Option<Duration>,
        bytes: u64,
    },
    /// A pipe, a folder, or a path whose metadata cannot be read.
    Special,
}

impl FileStamp {
    /// False for a file that is not there, or is still empty.
    pub fn has_contents(self) -> bool {
        !matches!(self, Self::Missing | Self::Plain { bytes: 0, .. })
    }
}

pub(crate) type FileLock = Box<dyn Any + Send + Sync>;

#[derive(Clone, Copy)]
pub(crate) enum FileRequest<'a> {
    #[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a browser has its own dialog"))]
    Open { title: &'a str, near: &'a Path },
    /// The dialog asks before it returns a file that exists.
    Save { suggestion: &'a Path },
}

/// A file dialog that is open.
pub(crate) trait FileDialog: Send + Sync {
    /// Draws the dialog. Call this in every frame until the dialog has closed.
    fn show(&mut self, context: &egui::Context) -> DialogState;
}

pub(crate) enum DialogState {
    Open,
    Chosen(PathBuf),
    Cancelled,
}
