//! Keeps a copy of unsaved work on disk, and offers it again after a crash.
//!
//! Each window has a file of its own and holds a lock beside it. A copy that no one has locked was
//! left by a window that is gone.

use std::{
    fs::File,
    path::PathBuf,
    sync::Arc,
    time::{Duration, SystemTime},
};

use bevy::{prelude::*, time::common_conditions::on_real_timer};
use bevy_egui::EguiPrimaryContextPass;
use serde::{Deserialize, Serialize};

use super::{Draft, files::Filing};
use crate::{
    game::{
        mode::{Mode, SwitchMode},
        settings::Machine,
        stage::check_size,
        store::{Folder, Store, Stored},
        ui::{Notices, Screen, UiSet, header::shown, modal::ask},
    },
    level::{Diagnostic, Document, Format, Level, Origin, builtin},
};

const INTERVAL: Duration = Duration::from_millis(500);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Recovery>()
        .add_systems(Startup, look_for_leftovers)
        .add_systems(
            Last,
            keep_copy
                .run_if(resource_exists::<Draft>)
                .run_if(on_real_timer(INTERVAL).or_eager(on_message::<AppExit>)),
        )
        .add_systems(EguiPrimaryContextPass, offer.in_set(UiSet::Overlays));
}

/// The two levels are in the level format, which has a version of its own.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Unsaved {
    version: u32,
    file: Option<PathBuf>,
    /// As the file had it, to tell whether that has changed since.
    saved: String,
    level: String,
}

impl Stored for Unsaved {
    const FOLDER: Folder = Folder::Data;
    const FILE: &str = "unsaved";
    const VERSION: u32 = 1;
}

impl Unsaved {
    fn of(draft: &Draft) -> Result<Self, String> {
        let text = |level: &Level| {
            Format::Ron.write(level).map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
        };
        let file = draft
            .file()
            .and_then(|file| std::path::absolute(file).ok())
            .filter(|file| file.to_str().is_some());
        Ok(Self {
            version: Self::VERSION,
            file,
            saved: text(draft.saved())?,
            level: text(draft.history.level())?,
        })
    }

    fn into_draft(self, name: &str) -> Result<Draft, Diagnostic> {
        let read = |text: String| {
            let level = Document::from_bytes(name, text.into())?.level;
            check_size(name, &level).map(|()| level)
        };
        let (saved, level) = (read(self.saved)?, read(self.level)?);
        let origin = self.file.map_or(Origin::Builtin(&builtin::BLANK), Origin::File);
        let unchanged = Draft::open(origin.clone()).ok().filter(|draft| **draft.saved() == saved);
        let mut draft = unchanged.unwrap_or_else(|| Draft::without_file(origin, Arc::new(saved)));
        draft.replace_with(level);
        Ok(draft)
    }
}

/// A copy's place on disk, held against other windows.
struct Slot {
    path: PathBuf,
    _lock: Option<File>,
}

impl Slot {
    /// `None` if a living window holds it. Where nothing can be locked, it goes without.
    fn claim(path: PathBuf) -> Option<Self> {
        let lock = File::create(path.with_extension("lock")).ok();
        let is_held = lock
            .as_ref()
            .is_some_and(|lock| matches!(lock.try_lock(), Err(std::fs::TryLockError::WouldBlock)));
        (!is_held).then_some(Self { path, _lock: lock })
    }

    fn store(&self) -> Store<Unsaved> {
        Store::at(Some(self.path.clone()))
    }

    fn clear(self) {
        // At worst, work that was let go is offered once more.
        let _ = std::fs::remove_file(&self.path);
        let _ = std::fs::remove_file(self.path.with_extension("lock"));
    }
}

#[derive(Resource, Default)]
struct Recovery {
    folder: Option<PathBuf>,
    slot: Option<Slot>,
    copied: Option<Arc<Level>>,
    has_complained: bool,
    leftovers: Vec<(Slot, Draft)>,
}

fn look_for_leftovers(
    machine: Res<Machine>,
    mut recovery: ResMut<Recovery>,
    mut notices: ResMut<Notices>,
) {
    recovery.folder = machine.store::<Unsaved>().into_path();
    let files = recovery
        .folder
        .iter()
        .flat_map(std::fs::read_dir)
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    // Not the locks, nor copies that were set aside as damaged.
    let is_copy = |path: &PathBuf| {
        path.file_name()
            .and_then(|name| name.to_str()?.split_once('.'))
            .is_some_and(|(_, rest)| rest == "ron")
    };
    let mut copies: Vec<PathBuf> = files.filter(is_copy).collect();
    copies.sort();
    for slot in copies.into_iter().filter_map(Slot::claim) {
        let Some(unsaved) = notices.unless_failed(slot.store().load()).flatten() else { continue };
        if let Some(draft) = notices.unless_failed(unsaved.into_draft(&slot.path.to_string_lossy()))
        {
            recovery.leftovers.push((slot, draft));
        }
    }
}

fn keep_copy(
    draft: Res<Draft>,
    filing: Res<Filing>,
    mut recovery: ResMut<Recovery>,
    mut notices: ResMut<Notices>,
) {
    let recovery = &mut *recovery;
    if !draft.is_unsaved() || filing.is_discarded {
        if let Some(slot) = recovery.slot.take() {
            slot.clear();
        }
        recovery.copied = None;
        return;
    }
    let level = draft.history.level();
    if recovery.copied.replace(Arc::clone(level)).is_some_and(|copied| Arc::ptr_eq(&copied, level))
    {
        return;
    }
    if let (None, Some(folder)) = (&recovery.slot, &recovery.folder) {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis();
        // If this fails, so does saving below, which says why.
        let _ = std::fs::create_dir_all(folder);
        recovery.slot = Slot::claim(folder.join(format!("{now}-{}.ron", std::process::id())));
    }
    let Some(slot) = &recovery.slot else { return };
    let unsaved =
        Unsaved::of(&draft).map_err(|cause| Diagnostic::error(&slot.path.to_string_lossy(), cause));
    if let Err(trouble) = unsaved.and_then(|unsaved| slot.store().save(&unsaved))
        && !std::mem::replace(&mut recovery.has_complained, true)
    {
        notices.report(trouble.with_help("You can go on, but a crash would lose unsaved work."));
    }
}

fn offer(
    mut commands: Commands,
    mut screen: Screen,
    mut recovery: ResMut<Recovery>,
    mut switch: MessageWriter<SwitchMode>,
) {
    #[derive(Clone, Copy)]
    enum Answer {
        Restore,
        Discard,
        Later,
    }
    let Some((_, draft)) = recovery.leftovers.last() else { return };
    let text = format!(
        "The window closed last time before “{}” was saved.",
        shown(&draft.history.level().name)
    );
    let answers = [
        ("Restore", Answer::Restore),
        ("Discard", Answer::Discard),
        ("Ask me next time", Answer::Later),
    ];
    let Some(answer) = ask(&screen.context(), "Unsaved work was found", &text, answers) else {
        return;
    };
    let Some((slot, draft)) = recovery.leftovers.pop() else { return };
    match answer {
        Answer::Restore => {
            // There is room for one draft, so any others wait for the next start.
            recovery.leftovers.clear();
            recovery.slot = Some(slot);
            commands.insert_resource(draft);
            switch.write(SwitchMode(Mode::Edit));
        }
        Answer::Discard => slot.clear(),
        Answer::Later => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_frozen_copy_opens_whole_and_its_work_can_be_undone() {
        let sample =
            PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/unsaved-v1.ron"));
        let folder = tempfile::tempdir().unwrap();
        let slot = Slot::claim(folder.path().join("1.ron")).unwrap();
        std::fs::copy(sample, &slot.path).unwrap();
        let mut draft = slot.store().load().unwrap().unwrap().into_draft("copy").unwrap();
        assert_eq!(draft.file(), Some("/mazes/gone.ron".as_ref()));
        assert!(draft.is_unsaved() && draft.history.level().grid.is_solid((1, 0).into()));
        draft.history.undo();
        assert!(!draft.is_unsaved() && draft.history.level().name == "Before");
    }

    #[test]
    fn a_living_windows_copy_is_not_a_leftover() {
        let folder = tempfile::tempdir().unwrap();
        let living = Slot::claim(folder.path().join("1.ron"));
        assert!(Slot::claim(folder.path().join("1.ron")).is_none());
        drop(living);
        assert!(Slot::claim(folder.path().join("1.ron")).is_some());
    }
}
