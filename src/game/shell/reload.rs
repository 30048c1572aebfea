//! Reads the current level's file again whenever it is saved.
//!
//! It looks at the file's date and size a few times a second. Unlike a watch on the folder, that
//! also works through links and on network drives, however an editor replaces the file.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use bevy::{prelude::*, time::common_conditions::on_real_timer};

use crate::game::{
    frame::FrameSet,
    platform::interface::{FileStamp, Host},
    services::activity::Activity,
    widgets::notices::Notices,
    world::current_level::{CurrentLevel, open_document},
};

const INTERVAL: Duration = Duration::from_millis(80);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<WatchedFile>()
        .add_systems(Update, reload.in_set(FrameSet::Files).run_if(on_real_timer(INTERVAL)));
}

#[derive(Resource, Default)]
pub(super) struct WatchedFile {
    pub path: Option<PathBuf>,
    /// The file's stamp when it was last read.
    pub read: FileStamp,
    /// The file's stamp at the last poll. The file is read only once it has stopped changing, so
    /// that a half-written file gives no error.
    seen: FileStamp,
}

fn reload(
    mut watched: ResMut<WatchedFile>,
    (mut current, host): (ResMut<CurrentLevel>, Res<Host>),
    (mut notices, mut activity): (ResMut<Notices>, ResMut<Activity>),
) {
    let now = current.file().map(|path| host.stamp(path)).unwrap_or_default();
    if watched.path.as_deref() != current.file() {
        *watched = WatchedFile { path: current.file().map(Path::to_owned), read: now, seen: now };
    }
    activity.stay_awake_if(watched.read != now);
    if std::mem::replace(&mut watched.seen, now) != now
        || std::mem::replace(&mut watched.read, now) == now
    {
        return;
    }
    // A pipe can be read only once.
    if now == FileStamp::Special {
        return;
    }
    notices.withdraw(&current.origin.to_string());
    if let Some(document) = notices.unless_failed(open_document(&host, &current.origin)) {
        notices.report_all(&document.warnings);
        notices.unless_failed(current.follow_file(document));
    }
}
