//! Keeps a copy of unsaved work on disk, and offers it again after a crash.
//!
//! Each window has a file of its own and holds a lock beside it. A copy that no one has locked was
//! left by a window that is gone.

use std::{path::PathBuf, sync::Arc, time::Duration};

use bevy::{prelude::*, time::common_conditions::on_real_timer};
use bevy_egui::EguiPrimaryContextPass;
use serde::{Deserialize, Serialize};

use super::files::FileState;
use crate::{
    clock::{self, Instant},
    game::{
        mode::Mode,
        platform::interface::{FileLock, Folder, Host, absolute_path},
        services::store::{Store, Stored},
        widgets::{
            header::abridged,
            modal::ask,
            notices::Notices,
            screen::{Screen, UiSet},
        },
        world::current_level::{CurrentLevel, check_size},
    },
    level::{Diagnostic, Document, Format, Level, Origin, ReadOptions, WriteError, builtin},
};

const INTERVAL: Duration = Duration::from_millis(500);
/// Copying a large level is slow, so a full disk or storage is not tried again at once.
const RETRY: Duration = Duration::from_secs(10);

pub(super) fn plugin(app: &mut App) {
    let folder = Store::<Unsaved>::usual_path(app.world());
    app.insert_resource(Recovery { folder, ..default() })
        .add_systems(Startup, look_for_leftovers)
        .add_systems(
            Last,
            (keep_copy.run_if(on_real_timer(INTERVAL).or_eager(on_message::<AppExit>)), guard_work)
                .chain(),
        )
        .add_systems(EguiPrimaryContextPass, offer.in_set(UiSet::Overlays));
}

/// A recovery copy. Its two levels are text in the level format, which has a version of its own.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Unsaved {
    version: u32,
    file: Option<PathBuf>,
    /// The level as it was last saved, to tell whether the file has changed since.
    saved: String,
    level: String,
}

impl Stored for Unsaved {
    const FOLDER: Folder = Folder::Data;
    const FILE: &str = "unsaved";
    const VERSION: u32 = 1;
}

impl Unsaved {
    fn of(current: &CurrentLevel) -> Result<Self, WriteError> {
        let text = |level: &Level| {
            Format::RON.write(level).map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
        };
        let file = current.file().map(absolute_path).filter(|file| file.to_str().is_some());
        Ok(Self {
            version: Self::VERSION,
            file,
            saved: text(current.saved())?,
            level: text(current.level())?,
        })
    }

    fn restored(self, host: &Host, name: &str) -> Result<CurrentLevel, Diagnostic> {
        let read = |text: String| {
            let level = Document::from_bytes(name, text.into())?.level;
            check_size(name, &level).map(|()| level)
        };
        let (saved, level) = (read(self.saved)?, read(self.level)?);
        let origin = self.file.map_or(Origin::Builtin(&builtin::BLANK), Origin::File);
        let unchanged = CurrentLevel::open(host, origin.clone(), &ReadOptions::default())
            .ok()
            .filter(|current| **current.saved() == saved);
        let mut current =
            unchanged.unwrap_or_else(|| CurrentLevel::without_file(origin, Arc::new(saved)));
        current.replace_with(level);
        Ok(current)
    }
}

/// The path of a recovery copy, locked against other windows.
struct CopySlot {
    host: Host,
    path: PathBuf,
    _lock: FileLock,
}

impl CopySlot {
    /// Locks this path. Returns `None` if a window that is still open holds the lock.
    fn claim(host: &Host, path: PathBuf) -> Option<Self> {
        let lock = host.lock(&path.with_extension("lock"))?;
        Some(Self { host: host.clone(), path, _lock: lock })
    }

    fn store(&self) -> Store<Unsaved> {
        Store::at(&self.host, Some(self.path.clone()))
    }

    fn clear(self) {
        // If removing fails, the discarded work is only offered once more.
        let _ = self.host.remove(&self.path);
        let _ = self.host.remove(&self.path.with_extension("lock"));
    }
}

#[derive(Resource, Default)]
struct Recovery {
    folder: Option<PathBuf>,
    slot: Option<CopySlot>,
    copied: Option<Arc<Level>>,
    /// When the last attempt to copy failed, if it did.
    failed_at: Option<Instant>,
    has_reported_failure: bool,
    leftovers: Vec<(CopySlot, CurrentLevel)>,
}

fn look_for_leftovers(
    host: Res<Host>,
    mut recovery: ResMut<Recovery>,
    mut notices: ResMut<Notices>,
) {
    let files = recovery.folder.iter().flat_map(|folder| host.list(folder));
    // This skips the lock files, and the copies that were set aside as damaged.
    let is_copy = |path: &PathBuf| {
        path.file_name()
            .and_then(|name| name.to_str()?.split_once('.'))
            .is_some_and(|(_, rest)| rest == "ron")
    };
    let mut copies: Vec<PathBuf> = files.filter(is_copy).collect();
    copies.sort();
    for slot in copies.into_iter().filter_map(|path| CopySlot::claim(&host, path)) {
        let Some(unsaved) = notices.unless_failed(slot.store().load()).flatten() else { continue };
        if let Some(leftover) =
            notices.unless_failed(unsaved.restored(&host, &slot.path.to_string_lossy()))
        {
            recovery.leftovers.push((slot, leftover));
        }
    }
}

fn keep_copy(
    (current, host): (Res<CurrentLevel>, Res<Host>),
    state: Res<FileState>,
    mut recovery: ResMut<Recovery>,
    mut notices: ResMut<Notices>,
) {
    let recovery = &mut *recovery;
    if !current.is_unsaved() || state.is_discarded {
        if let Some(slot) = recovery.slot.take() {
            slot.clear();
        }
        (recovery.copied, recovery.failed_at) = (None, None);
        return;
    }
    if recovery.failed_at.is_some_and(|time| time.elapsed() < RETRY) {
        return;
    }
    // Where there are no locks, another window may have discarded the copy.
    let is_gone = |slot: &CopySlot| {
        !recovery.folder.iter().any(|folder| host.list(folder).contains(&slot.path))
    };
    if recovery.slot.as_ref().is_some_and(is_gone) || recovery.failed_at.is_some() {
        (recovery.copied, recovery.failed_at) = (None, None);
    }
    let level = current.level();
    if recovery.copied.replace(Arc::clone(level)).is_some_and(|copied| Arc::ptr_eq(&copied, level))
    {
        return;
    }
    if let (None, Some(folder)) = (&recovery.slot, &recovery.folder) {
        // The date puts the copies in order, and the random part keeps two windows apart.
        let (now, random) = (clock::since_epoch().as_millis(), host.random() as u32);
        // If this fails, so does saving below, which says why.
        let _ = host.create_folder(folder);
        recovery.slot = CopySlot::claim(&host, folder.join(format!("{now}-{random}.ron")));
    }
    let Some(slot) = &recovery.slot else { return };
    let unsaved = Unsaved::of(&current)
        .map_err(|cause| Diagnostic::error(&slot.path.to_string_lossy(), cause.to_string()));
    let Err(trouble) = unsaved.and_then(|unsaved| slot.store().save(&unsaved)) else { return };
    recovery.failed_at = Some(Instant::now());
    if !std::mem::replace(&mut recovery.has_reported_failure, true) {
        notices.report(trouble.with_help("You can go on, but a crash would lose unsaved work."));
    }
}

/// A tab cannot show the game's own question as it closes. There, work that has a copy is left to
/// be restored, and only other work makes the browser ask.
fn guard_work(current: Res<CurrentLevel>, recovery: Res<Recovery>, host: Res<Host>) {
    let copied = recovery.slot.as_ref().and(recovery.copied.as_ref());
    let is_copied = recovery.failed_at.is_none()
        && copied.is_some_and(|copied| Arc::ptr_eq(copied, current.level()));
    host.ask_before_leaving(!(host.page().is_some() && is_copied) && current.is_unsaved());
}

fn offer(
    mut screen: Screen,
    mut recovery: ResMut<Recovery>,
    (mut current, mut next_mode): (ResMut<CurrentLevel>, ResMut<NextState<Mode>>),
) {
    #[derive(Clone, Copy)]
    enum Answer {
        Restore,
        Discard,
        Later,
    }
    let Some((_, leftover)) = recovery.leftovers.last() else { return };
    let text = format!(
        "The window closed last time before “{}” was saved.",
        abridged(&leftover.level().name)
    );
    let answers = [
        ("Restore", Answer::Restore),
        ("Discard", Answer::Discard),
        ("Ask me next time", Answer::Later),
    ];
    let Some(answer) = ask(&screen.context(), "Unsaved work was found", &text, answers) else {
        return;
    };
    let Some((slot, leftover)) = recovery.leftovers.pop() else { return };
    match answer {
        Answer::Restore => {
            // Only one level can be open, so any other copies wait for the next start.
            recovery.leftovers.clear();
            recovery.slot = Some(slot);
            current.switch_to(leftover);
            next_mode.set(Mode::Edit);
        }
        Answer::Discard => slot.clear(),
        Answer::Later => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::platform::desktop::Desktop;

    #[test]
    fn the_frozen_copy_opens_whole_and_its_work_can_be_undone() {
        let sample =
            PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/unsaved-v1.ron"));
        let folder = tempfile::tempdir().unwrap();
        let slot = CopySlot::claim(&Desktop::host(), folder.path().join("1.ron")).unwrap();
        std::fs::copy(sample, &slot.path).unwrap();
        let mut current =
            slot.store().load().unwrap().unwrap().restored(&Desktop::host(), "copy").unwrap();
        assert_eq!(current.file(), Some("/mazes/gone.ron".as_ref()));
        assert!(current.is_unsaved() && current.level().grid.is_solid((1, 0).into()));
        current.history.undo();
        assert!(!current.is_unsaved() && current.level().name == "Before");
    }

    #[test]
    fn a_living_windows_copy_is_not_a_leftover() {
        let folder = tempfile::tempdir().unwrap();
        let living = CopySlot::claim(&Desktop::host(), folder.path().join("1.ron"));
        assert!(CopySlot::claim(&Desktop::host(), folder.path().join("1.ron")).is_none());
        drop(living);
        assert!(CopySlot::claim(&Desktop::host(), folder.path().join("1.ron")).is_some());
    }
}
