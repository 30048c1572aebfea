//! The platform of a web page. Its other half is `web/host.js`.

mod file_dialogs;
mod imports;
mod storage;
mod user_files;

use std::{
    io::{self, ErrorKind},
    path::{Path, PathBuf},
    sync::Arc,
};

use wasm_bindgen::closure::Closure;

use self::user_files::UserFiles;
use super::{
    interface::{FileDialog, FileLock, FileRequest, FileStamp, Folder, Host, Platform},
    page::{Page, PageEvent},
    speaker::{SAMPLE_RATE, SoundRequest},
};
use crate::{
    clock,
    level::{Diagnostic, Document, Origin, ReadOptions, SourceError, limits},
};

#[derive(Default)]
pub(crate) struct Browser {
    files: UserFiles,
}

impl Browser {
    pub fn host() -> Host {
        Host(Arc::new(Self::default()))
    }

    /// Whether the address has this word after its `?`.
    pub fn has_flag(name: &str) -> bool {
        imports::has_flag(name)
    }

    pub fn draws_in_software() -> bool {
        imports::draws_in_software()
    }
}

fn stored_name(file: &Path) -> io::Result<&str> {
    storage::name_of(file).ok_or(ErrorKind::Unsupported.into())
}

impl Platform for Browser {
    fn random(&self) -> u64 {
        (js_sys::Math::random() * (1_u64 << 53) as f64) as u64
    }

    fn folder(&self, _: Folder) -> Option<PathBuf> {
        imports::has_storage().then(|| storage::FOLDER.into())
    }

    fn open_level(&self, origin: &Origin, options: &ReadOptions) -> Result<Document, Diagnostic> {
        let Origin::File(path) = origin else { return Document::open(origin, options) };
        let name = origin.to_string();
        let bytes = self.files.read(path).and_then(|bytes| {
            let fits = bytes.len() as u64 <= limits::FILE_BYTES;
            fits.then_some(bytes).ok_or(SourceError::TooLarge)
        });
        Document::read(&name, bytes.map_err(|error| error.expecting_level(&name))?, options)
    }

    fn read(&self, file: &Path) -> io::Result<Vec<u8>> {
        storage::read(stored_name(file)?)
    }

    /// A user's file is saved by downloading it.
    fn write(&self, file: &Path, bytes: &[u8]) -> io::Result<()> {
        if let Some(name) = storage::name_of(file) {
            return storage::write(name, bytes);
        }
        imports::download(&file.to_string_lossy(), bytes);
        self.files.keep(file, Some(bytes.to_vec()), clock::since_epoch());
        Ok(())
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        storage::write(stored_name(to)?, &self.read(from)?)?;
        self.remove(from)
    }

    fn remove(&self, file: &Path) -> io::Result<()> {
        storage::remove(stored_name(file)?)
    }

    fn create_folder(&self, _: &Path) -> io::Result<()> {
        Ok(())
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        storage::list(folder)
    }

    fn stamp(&self, file: &Path) -> FileStamp {
        match storage::name_of(file).map(storage::read) {
            None => self.files.stamp(file),
            Some(Ok(bytes)) => FileStamp::Plain { modified: None, bytes: bytes.len() as u64 },
            Some(Err(_)) => FileStamp::Missing,
        }
    }

    fn lock(&self, file: &Path) -> Option<FileLock> {
        Some(Box::new(storage::Lock::take(&file.to_string_lossy())?))
    }

    fn choose_file(&self, request: FileRequest) -> Box<dyn FileDialog> {
        file_dialogs::open(request)
    }

    fn spawn(&self, _: Box<dyn FnOnce() + Send>) -> bool {
        false
    }

    fn play(&self, sound: SoundRequest) {
        let SoundRequest { clip_id, samples, gains: [left, right], delay_seconds } = sound;
        imports::play_sound(clip_id, &samples, SAMPLE_RATE, left, right, delay_seconds);
    }

    fn keyboard_layout(&self) -> Vec<(char, char)> {
        Vec::new()
    }

    fn has_command_key(&self) -> bool {
        imports::has_command_key()
    }

    fn ask_before_leaving(&self, asks: bool) {
        imports::ask_before_leaving(asks);
    }

    fn page(&self) -> Option<&dyn Page> {
        Some(self)
    }
}

impl Page for Browser {
    fn address(&self) -> String {
        imports::address()
    }

    fn fragment(&self) -> String {
        imports::fragment()
    }

    fn set_fragment(&self, fragment: &str) {
        imports::set_fragment(fragment);
    }

    fn copy_link(&self, link: &str) {
        imports::copy_link(link);
    }

    fn take_events(&self) -> Vec<PageEvent> {
        let convert = |event: imports::HostEvent| match event.kind().as_str() {
            "file" => {
                let path = PathBuf::from(event.text());
                self.files.keep(&path, event.bytes(), clock::since_epoch());
                Some(PageEvent::File(path))
            }
            "navigated" => Some(PageEvent::Navigated(event.text())),
            "pasted" => Some(PageEvent::Pasted(event.text())),
            "copied" => Some(PageEvent::Copied),
            // The rest only wake the game.
            _ => None,
        };
        std::iter::from_fn(imports::next_event).filter_map(convert).collect()
    }

    fn on_event(&self, wake: Box<dyn Fn()>) {
        imports::on_event(&Closure::wrap(wake).into_js_value(), limits::FILE_BYTES as f64);
    }

    fn toggle_fullscreen(&self) {
        imports::toggle_fullscreen();
    }

    fn open_downloads(&self) {
        imports::open_downloads();
    }

    fn is_framed(&self) -> bool {
        imports::is_framed()
    }

    fn show_game(&self) {
        imports::show_game();
    }

    fn show_fault(&self) {
        imports::show_fault();
    }

    fn prefers_touch(&self) -> bool {
        imports::prefers_touch()
    }

    fn is_probed(&self) -> bool {
        imports::has_flag("probe")
    }

    fn report(&self, json: &str) {
        imports::report(json);
    }
}
