//! Reads the current level's file again whenever it is saved, and shows its warnings.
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
    world::current_level::CurrentLevel,
};
use crate::level::Diagnostic;

const INTERVAL: Duration = Duration::from_millis(80);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<WatchedFile>()
        .add_systems(Update, show_findings.in_set(FrameSet::Show))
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
    let problem = match current.read_again(&host) {
        Ok(document) => current.follow_file(document).err(),
        Err(_) if !now.has_contents() => Some(vanished(&current, now)),
        Err(error) => Some(error),
    };
    notices.report_about(&current.origin, Vec::from_iter(problem));
}

/// The warning for a file that was deleted or emptied. The level itself has no fault.
fn vanished(current: &CurrentLevel, stamp: FileStamp) -> Diagnostic {
    let fate = if stamp == FileStamp::Missing { "deleted or moved" } else { "emptied" };
    let message = format!("The file was {fate} by another program.");
    Diagnostic::error(&current.origin.to_string(), message)
        .into_warning()
        .with_help("The level is still open here. Save it to have a file again.")
}

fn show_findings(mut current: ResMut<CurrentLevel>, mut notices: ResMut<Notices>) {
    if let Some(findings) = current.take_findings() {
        notices.report_about(&current.origin, findings);
    }
}
