//! Runs the solver again when one of its files is saved.

use std::{path::PathBuf, time::Duration};

use bevy::{prelude::*, time::common_conditions::on_real_timer};

use super::live::SolverRun;
use crate::game::{
    frame::FrameSet,
    mode::Mode,
    platform::interface::{FileStamp, Host},
    services::activity::Activity,
    view::playback::Playback,
    widgets::notices::Notices,
    world::runs::{Restart, Restarts},
};

/// A file must stay the same for this long, so that a half-written program is not started.
const INTERVAL: Duration = Duration::from_millis(200);

pub(super) fn plugin(app: &mut App) {
    let in_watch = || in_state(Mode::Watch);
    app.init_resource::<Sources>()
        .add_systems(Update, list.in_set(FrameSet::Follow).run_if(in_watch()))
        .add_systems(
            Update,
            poll.in_set(FrameSet::Files).run_if(in_watch()).run_if(on_real_timer(INTERVAL)),
        )
        .add_systems(OnExit(Mode::Watch), |mut activity: ResMut<Activity>| {
            activity.wakes_on.clear();
        });
}

/// The solver's files, with their stamps when its run began and at the last poll.
#[derive(Resource, Default)]
struct Sources {
    started: Vec<(PathBuf, FileStamp)>,
    polled: Vec<(PathBuf, FileStamp)>,
}

fn stamped(host: &Host, files: impl IntoIterator<Item = PathBuf>) -> Vec<(PathBuf, FileStamp)> {
    files.into_iter().map(|file| (file.clone(), host.stamp(&file))).collect()
}

fn list(
    mut restarts: Restarts,
    run: Option<Res<SolverRun>>,
    host: Res<Host>,
    mut sources: ResMut<Sources>,
) {
    if restarts.cause().is_some() {
        let live = run.as_ref().and_then(|run| run.live.as_ref().ok());
        sources.started =
            stamped(&host, live.map(|live| live.solver.sources()).unwrap_or_default());
    }
}

fn poll(
    (mut sources, host, mut activity): (ResMut<Sources>, Res<Host>, ResMut<Activity>),
    (mut playback, mut notices): (ResMut<Playback>, ResMut<Notices>),
    mut restarts: MessageWriter<Restart>,
) {
    let now = stamped(&host, sources.started.iter().map(|(file, _)| file.clone()));
    let is_settled = std::mem::replace(&mut sources.polled, now.clone()) == now;
    activity.wakes_on.clone_from(&now);
    activity.stay_awake_if(!is_settled);
    // A compiler removes its old program some time before it writes the new one.
    let saved = now.iter().find(|file| !sources.started.contains(file) && file.1.has_contents());
    if let Some((file, _)) = saved.filter(|_| is_settled) {
        notices.confirm(&format!(
            "{} was saved, and runs again",
            file.file_name().unwrap_or_default().display()
        ));
        playback.resume();
        restarts.write(Restart::asked(Mode::Watch));
    }
}
