//! The one level that the user has open, which all four tabs share.

use std::{path::Path, sync::Arc};

use bevy::prelude::*;

use crate::{
    game::platform::interface::Host,
    level::{
        Diagnostic, Document, Format, Level, Origin, Overrides, ReadOptions, builtin,
        edit::{Edit, Gesture, History},
        limits, printable,
    },
};

/// Asks for another level. The user is asked first about unsaved work. If the level cannot be read,
/// the old one stays and a notice says why.
#[derive(Message)]
pub(crate) struct OpenLevel(pub Origin);

/// Asks for this text to be copied, with a link to the current level below it.
#[derive(Message)]
pub(crate) struct ShareResult(pub String);

/// How the current level changed. The variants are ordered from the least change to the greatest.
#[derive(Message, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum LevelChange {
    /// Another program saved its file.
    Reloaded,
    Edited,
    /// Another level was opened, or the same one afresh.
    Opened,
}

/// One version of a level. Versions are compared by pointer, which is quick.
#[derive(Clone, Deref)]
pub(crate) struct LevelVersion(Arc<Level>);

impl LevelVersion {
    pub fn of(level: &Arc<Level>) -> Self {
        Self(Arc::clone(level))
    }
}

impl PartialEq for LevelVersion {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Resource)]
pub(crate) struct CurrentLevel {
    pub origin: Origin,
    pub history: History,
    /// The file as last read or written, kept to preserve its comments and detect a change on disk.
    pub(super) document: Option<Document>,
    /// The start and the goal from the command line, which also hold when the file is read again.
    pub(super) ends: Overrides,
    /// Whether the user has yet to be shown the document's note and warnings.
    pub(super) is_unreported: bool,
    pub(super) saved: Arc<Level>,
    /// The version that the modes last heard of.
    announced: LevelVersion,
    /// Why the level differs from that version, unless it was by an edit.
    unannounced: Option<LevelChange>,
}

impl CurrentLevel {
    pub fn open(host: &Host, origin: Origin, options: &ReadOptions) -> Result<Self, Diagnostic> {
        let document = open_document(host, &origin, options)?;
        Self::of_document(origin, document, Overrides::default())
    }

    pub fn of_document(
        origin: Origin,
        document: Document,
        ends: Overrides,
    ) -> Result<Self, Diagnostic> {
        let level = Arc::new(document.clone().with_ends(&ends)?.level);
        Ok(Self {
            document: Some(document),
            ends,
            is_unreported: true,
            ..Self::without_file(origin, level)
        })
    }

    /// Reads the level's file as it now is, in the way that it was read before.
    pub fn read_again(&self, host: &Host) -> Result<Document, Diagnostic> {
        open_document(host, &self.origin, &self.read_options())
    }

    pub(super) fn read_options(&self) -> ReadOptions {
        self.document.as_ref().map(|document| document.options.clone()).unwrap_or_default()
    }

    /// What `check` says about the file, once after each time that it is read or written.
    pub fn take_findings(&mut self) -> Option<Vec<Diagnostic>> {
        if !std::mem::take(&mut self.is_unreported) {
            return None;
        }
        // A built-in level's faults, such as a goal that is walled in, are its lesson.
        let Some(document) = self.document.as_ref().filter(|_| self.file().is_some()) else {
            return Some(Vec::new());
        };
        let placed = document.clone().with_ends(&self.ends);
        let document = placed.as_ref().unwrap_or(document);
        let mut note = document.note(&Overrides::default());
        if !document.has_own_start() {
            let blank = || {
                Diagnostic::error(
                    &self.origin.to_string(),
                    format!("read as {}", document.format().name()),
                )
                .into_note()
            };
            let help =
                "The file marks no start, so a long route was picked. Edit can move its ends.";
            note = Some(note.unwrap_or_else(blank).with_help(help));
        }
        Some(document.warnings.iter().cloned().chain(document.lint()).chain(note).collect())
    }

    /// A level that was not read from a file. If `origin` turns out to exist, saving asks first.
    pub fn without_file(origin: Origin, level: Arc<Level>) -> Self {
        Self {
            origin,
            history: History::new(Arc::clone(&level)),
            document: None,
            ends: Overrides::default(),
            is_unreported: true,
            announced: LevelVersion::of(&level),
            unannounced: None,
            saved: level,
        }
    }

    /// The level, with its unsaved changes.
    pub fn level(&self) -> &Arc<Level> {
        self.history.level()
    }

    pub fn saved(&self) -> &Arc<Level> {
        &self.saved
    }

    pub fn is_unsaved(&self) -> bool {
        !Arc::ptr_eq(self.level(), &self.saved) && *self.level() != self.saved
    }

    /// Whether opening its origin again would give this very level.
    pub fn is_as_opened(&self) -> bool {
        self.document.is_some() && self.ends == Overrides::default() && !self.is_unsaved()
    }

    pub fn file(&self) -> Option<&Path> {
        match &self.origin {
            Origin::File(path) => Some(path),
            Origin::Builtin(_) | Origin::Endless(_) | Origin::Daily(_) | Origin::Link(_) => None,
        }
    }

    /// The file's name without its folder, or the name that commands take for a built-in level.
    pub fn short_name(&self) -> String {
        if self.origin == Origin::Builtin(&builtin::BLANK) {
            return "new level".to_owned();
        }
        let name = self.file().and_then(Path::file_name);
        printable(&name.map_or(self.origin.to_string(), |name| name.to_string_lossy().into_owned()))
    }

    pub fn format(&self) -> Option<Format> {
        self.document.as_ref().map(Document::format)
    }

    /// False if the level's start was only picked for it.
    pub fn has_own_start(&self) -> bool {
        self.document.as_ref().is_none_or(Document::has_own_start)
    }

    /// Whether it is this built-in level, unchanged.
    pub fn is_builtin(&self, builtin: &'static builtin::Builtin) -> bool {
        self.origin == Origin::Builtin(builtin) && !self.is_unsaved()
    }

    /// Replaces this level with another, and drops its unsaved changes.
    pub fn switch_to(&mut self, other: Self) {
        *self = Self { unannounced: Some(LevelChange::Opened), ..other };
    }

    /// An edit of the whole level, which can be undone.
    pub fn replace_with(&mut self, level: Level) {
        self.history.apply(Gesture::Single, &[Edit::Replace(Box::new(level))]);
    }

    /// Takes over what another program saved, as a step that can be undone.
    pub fn adopt(&mut self, document: Document) {
        // Ends that no longer fit the level give way to its own.
        let level = document
            .clone()
            .with_ends(&self.ends)
            .map_or_else(|_| document.level.clone(), |placed| placed.level);
        if level != **self.level() {
            self.replace_with(level);
            self.unannounced = self.unannounced.max(Some(LevelChange::Reloaded));
        }
        self.saved = Arc::clone(self.level());
        self.document = Some(document);
        self.is_unreported = true;
    }

    /// Adopts the file as it now is on disk. If there is unsaved work, returns a warning instead.
    pub fn follow_file(&mut self, document: Document) -> Result<(), Diagnostic> {
        if self.document.as_ref().is_some_and(|known| known.is_same_file(&document)) {
            // The caller has withdrawn the old warnings, which still hold.
            self.is_unreported = true;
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

    /// How the level has changed since this was last called.
    pub(super) fn take_change(&mut self) -> Option<LevelChange> {
        let now = LevelVersion::of(self.level());
        let differs = self.announced != now;
        self.announced = now;
        self.unannounced.take().or(differs.then_some(LevelChange::Edited))
    }
}

/// Reads a level, and refuses one that is too large for the window.
fn open_document(
    host: &Host,
    origin: &Origin,
    options: &ReadOptions,
) -> Result<Document, Diagnostic> {
    let document = host.open_level(origin, options)?;
    check_size(&origin.to_string(), &document.level).map(|()| document)
}

pub(crate) fn check_size(file: &str, level: &Level) -> Result<(), Diagnostic> {
    if level.fits_window() {
        return Ok(());
    }
    let (width, height, limit) = (level.grid.width(), level.grid.height(), limits::WINDOW_SIDE);
    let message =
        format!("the level is {width} by {height} cells, and the window takes {limit} a side");
    Err(Diagnostic::error(file, message).with_help("`run` takes it, with no window"))
}
