//! The platform of Linux, macOS and Windows.

pub(crate) mod display_check;
mod file_dialog;
#[cfg(target_os = "macos")]
pub(crate) mod macos_quit;
mod sound;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_layout;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_surface;

use std::{
    fs::{self, File, TryLockError},
    hash::{BuildHasher, RandomState},
    io,
    path::{Path, PathBuf},
    sync::Arc,
    time::SystemTime,
};

use self::{file_dialog::EguiFileDialog, sound::Speaker};
use super::{
    interface::{FileDialog, FileLock, FileRequest, FileStamp, Folder, Host, Platform},
    page::Page,
    speaker::SoundRequest,
};
use crate::level::{Diagnostic, Document, Origin, ReadOptions, write_atomically};

pub(crate) struct Desktop {
    has_threads: bool,
    speaker: Speaker,
}

impl Desktop {
    /// With `PATH_DISCOVERY_THREADS=0` it starts no thread, so the game works as in a browser.
    pub fn host() -> Host {
        let has_threads =
            std::env::var_os("PATH_DISCOVERY_THREADS").is_none_or(|count| count != "0");
        Self::with_threads(has_threads)
    }

    pub fn with_threads(has_threads: bool) -> Host {
        Host(Arc::new(Self { has_threads, speaker: Speaker::default() }))
    }
}

impl Platform for Desktop {
    fn random(&self) -> u64 {
        RandomState::new().hash_one(0)
    }

    fn folder(&self, folder: Folder) -> Option<PathBuf> {
        let folders = directories::ProjectDirs::from("", "", "path-discovery")?;
        Some(match folder {
            Folder::Config => folders.config_dir().to_owned(),
            Folder::Data => folders.data_dir().to_owned(),
        })
    }

    fn open_level(&self, origin: &Origin, options: &ReadOptions) -> Result<Document, Diagnostic> {
        Document::open(origin, options)
    }

    fn read(&self, file: &Path) -> io::Result<Vec<u8>> {
        fs::read(file)
    }

    fn write(&self, file: &Path, bytes: &[u8]) -> io::Result<()> {
        write_atomically(file, bytes)
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to)
    }

    fn remove(&self, file: &Path) -> io::Result<()> {
        fs::remove_file(file)
    }

    fn create_folder(&self, folder: &Path) -> io::Result<()> {
        fs::create_dir_all(folder)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect()
    }

    fn stamp(&self, file: &Path) -> FileStamp {
        match file.metadata() {
            Ok(facts) if facts.is_file() => FileStamp::Plain {
                modified: (facts.modified().ok())
                    .and_then(|date| date.duration_since(SystemTime::UNIX_EPOCH).ok()),
                bytes: facts.len(),
            },
            Err(error) if error.kind() == io::ErrorKind::NotFound => FileStamp::Missing,
            Ok(_) | Err(_) => FileStamp::Special,
        }
    }

    /// Where the file system has no locks, the caller goes on without one.
    fn lock(&self, file: &Path) -> Option<FileLock> {
        let lock = File::create(file).ok();
        let is_held = |lock: &File| matches!(lock.try_lock(), Err(TryLockError::WouldBlock));
        if lock.as_ref().is_some_and(is_held) { None } else { Some(Box::new(lock)) }
    }

    fn choose_file(&self, request: FileRequest) -> Box<dyn FileDialog> {
        Box::new(EguiFileDialog::new(request))
    }

    fn spawn(&self, task: Box<dyn FnOnce() + Send>) -> bool {
        self.has_threads && std::thread::Builder::new().name("job".to_owned()).spawn(task).is_ok()
    }

    fn play(&self, sound: SoundRequest) {
        self.speaker.play(sound);
    }

    fn keyboard_layout(&self) -> Vec<(char, char)> {
        std::cfg_select! {
            all(unix, not(target_os = "macos")) => x11_layout::read().unwrap_or_default(),
            _ => Vec::new(),
        }
    }

    fn has_command_key(&self) -> bool {
        cfg!(target_os = "macos")
    }

    fn ask_before_leaving(&self, asks: bool) {
        #[cfg(target_os = "macos")]
        macos_quit::ask_first(asks);
        // Elsewhere, every way to quit is a request to close the window already.
        let _ = asks;
    }

    fn page(&self) -> Option<&dyn Page> {
        None
    }
}
