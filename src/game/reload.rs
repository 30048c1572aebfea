//! Reads the open level's file again whenever it is saved.
//!
//! It looks at the file's date and size a few times a second. Unlike a watch on the folder, that
//! also works through links and on network drives, however an editor replaces the file.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
    time::{Duration, SystemTime},
};

use bevy::{prelude::*, time::common_conditions::on_real_timer};

use super::{
    FrameSet,
    edit::Draft,
    stage::{Stage, open_document},
    ui::Notices,
};
use crate::level::Origin;

const INTERVAL: Duration = Duration::from_millis(80);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, reload.in_set(FrameSet::Input).run_if(on_real_timer(INTERVAL)));
}

/// `None` while there is no file.
type Stamp = Option<(Option<SystemTime>, u64)>;

#[derive(Default)]
struct Watched {
    path: PathBuf,
    read: Stamp,
    /// A file is read only once it has stopped changing, so that half a save is not an error.
    seen: Stamp,
}

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|file| (file.modified().ok(), file.len()))
}

/// For a thread that looks while the window rests. It also returns once it is no longer wanted.
pub(super) fn wait_for_change(path: &Path, is_wanted: impl Fn() -> bool) {
    let before = stamp(path);
    while is_wanted() && stamp(path) == before {
        std::thread::sleep(2 * INTERVAL);
    }
}

fn reload(
    mut watched: Local<Watched>,
    mut stage: ResMut<Stage>,
    draft: Option<ResMut<Draft>>,
    mut notices: ResMut<Notices>,
) {
    let Origin::File(path) = &stage.origin else {
        watched.path.clear();
        return;
    };
    let now = stamp(path);
    if watched.path != *path {
        *watched = Watched { path: path.clone(), read: now, seen: now };
    }
    // A pipe can be read only once.
    if std::mem::replace(&mut watched.seen, now) != now
        || watched.read == now
        || path.exists() && !path.is_file()
    {
        return;
    }
    watched.read = now;
    notices.withdraw(&stage.origin.to_string());
    let Some(document) = notices.unless_failed(open_document(&stage.origin)) else { return };
    notices.report_all(&document.warnings);
    let mut level = document.level.clone();
    if let Some(mut draft) = draft.filter(|draft| draft.origin == stage.origin) {
        notices.unless_failed(draft.follow_file(document));
        if stage.is_from_editor {
            level.clone_from(draft.history.level());
        }
    }
    let level = notices.unless_failed(stage.overrides.apply(level, &stage.origin.to_string()));
    if let Some(level) = level.filter(|level| *level != *stage.level) {
        stage.level = Arc::new(level);
    }
}
