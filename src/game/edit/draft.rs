//! The level being edited, and how it stands to its file. It lives on through other modes.

use std::{
    path::{Path, PathBuf, absolute},
    sync::Arc,
};

use bevy::prelude::Resource;

use crate::{
    game::stage::{Stage, open_document},
    level::{
        Diagnostic, Document, Format, Level, Origin,
        edit::{Edit, Gesture, History},
        has_contents, write_atomically,
    },
};

#[derive(Resource)]
pub(in crate::game) struct Draft {
    pub origin: Origin,
    pub history: History,
    /// The file as it was last read or written: its comments, and what tells a change on disk.
    document: Option<Document>,
    saved: Arc<Level>,
}

impl Draft {
    pub(super) fn open(origin: Origin) -> Result<Self, Diagnostic> {
        let document = open_document(&origin)?;
        let saved = Arc::new(document.level.clone());
        Ok(Self {
            origin,
            history: History::new(Arc::clone(&saved)),
            document: Some(document),
            saved,
        })
    }

    /// For a file that cannot be read, or is not there yet, the level on stage stands in.
    pub(super) fn of_stage(stage: &Stage) -> Self {
        Self::open(stage.origin.clone())
            .unwrap_or_else(|_| Self::without_file(stage.origin.clone(), Arc::clone(&stage.level)))
    }

    /// If there turns out to be a file, saving treats it as someone else's.
    pub(super) fn without_file(origin: Origin, level: Arc<Level>) -> Self {
        Self { origin, history: History::new(Arc::clone(&level)), document: None, saved: level }
    }

    pub(super) fn saved(&self) -> &Arc<Level> {
        &self.saved
    }

    pub fn is_unsaved(&self) -> bool {
        *self.history.level() != self.saved
    }

    pub(super) fn file(&self) -> Option<&Path> {
        match &self.origin {
            Origin::File(path) => Some(path),
            Origin::Builtin(_) | Origin::Endless(_) => None,
        }
    }

    /// A file name to offer, with this extension.
    pub(super) fn suggestion(&self, extension: &str) -> PathBuf {
        let words = self.history.level().name.split(|character: char| !character.is_alphanumeric());
        let stem = words
            .filter(|word| !word.is_empty())
            .take(8)
            .collect::<Vec<_>>()
            .join("-")
            .to_lowercase();
        self.file()
            .unwrap_or(Path::new(if stem.is_empty() { "level" } else { &stem }))
            .with_extension(extension)
    }

    pub(super) fn replace_with(&mut self, level: Level) {
        self.history.apply(Gesture::Single, &[Edit::Replace(Box::new(level))]);
    }

    /// Takes over what another program saved, as a step that can be undone.
    pub(super) fn adopt(&mut self, document: Document) {
        self.replace_with(document.level.clone());
        self.saved = Arc::clone(self.history.level());
        self.document = Some(document);
    }

    /// The file was saved. It is taken over unless that would bury unsaved work.
    pub fn follow_file(&mut self, document: Document) -> Result<(), Diagnostic> {
        if self.document.as_ref().is_some_and(|known| known.is_same_file(&document)) {
            return Ok(());
        }
        if self.is_unsaved() {
            return Err(Diagnostic::error(
                &self.origin.to_string(),
                "The file was changed by another program.",
            )
            .into_warning()
            .with_help("Your unsaved changes are kept. Saving will ask which version you want."));
        }
        self.adopt(document);
        Ok(())
    }

    pub(super) fn has_changed_on_disk(&self) -> bool {
        let is_as_known = |known: &Document| {
            Document::open(&self.origin).is_ok_and(|now| now.is_same_file(known))
        };
        self.file().is_some_and(has_contents) && !self.document.as_ref().is_some_and(is_as_known)
    }

    /// Its own file keeps its format, whatever it is called. Another goes by its extension.
    pub(super) fn format_for(&self, path: &Path) -> Format {
        let own = self
            .document
            .as_ref()
            .filter(|_| self.file().is_some_and(|file| absolute(file).ok() == absolute(path).ok()));
        own.map(Document::format).or(Format::for_path(path)).unwrap_or(Format::Ron)
    }

    pub(super) fn losses(&self, path: &Path, format: Format) -> Vec<String> {
        let mut level = Level::clone(self.history.level());
        // A file with no place for a name goes by its own.
        if path.file_stem().is_some_and(|stem| *stem == *level.name) {
            level.name.clear();
        }
        format.losses(&level)
    }

    /// Writes a copy, and goes on with the same file as before.
    pub(super) fn export(&self, path: &Path, format: Format) -> Result<Vec<u8>, Diagnostic> {
        let level = self.history.level();
        let own = self.document.as_ref().filter(|document| document.format() == format);
        let bytes = own.map_or_else(|| format.write(level), |document| document.rewritten(level));
        let written = bytes.and_then(|bytes| {
            write_atomically(path, &bytes).map(|()| bytes).map_err(|error| error.to_string())
        });
        written.map_err(|cause| {
            Diagnostic::error(
                &path.to_string_lossy(),
                format!("The level cannot be saved: {cause}."),
            )
            .with_help("Your work is still open. Try “Save as” with another place.")
        })
    }

    pub(super) fn save(&mut self, path: &Path) -> Result<(), Diagnostic> {
        let bytes = self.export(path, self.format_for(path))?;
        self.history.end_gesture();
        self.document = Document::from_bytes(&path.to_string_lossy(), bytes).ok();
        self.origin = Origin::File(path.to_owned());
        self.saved = Arc::clone(self.history.level());
        Ok(())
    }
}
