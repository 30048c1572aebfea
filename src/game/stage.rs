//! The level that the window shows.

use std::sync::Arc;

use bevy::prelude::*;

use super::{FrameSet, camera::Steering, playback::Playback, ui::Notices};
use crate::level::{Diagnostic, Document, Level, Origin, limits};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<OpenLevel>()
        .add_systems(Update, open.in_set(StageSet).after(FrameSet::Input).before(FrameSet::Direct));
}

/// Where a request for another level takes effect.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct StageSet;

/// Asks for another level. If it cannot be read, the old one stays and a notice says why.
#[derive(Message)]
pub(super) struct OpenLevel(pub Origin);

fn open(
    mut requests: MessageReader<OpenLevel>,
    mut stage: ResMut<Stage>,
    mut notices: ResMut<Notices>,
    mut steering: ResMut<Steering>,
    mut playback: ResMut<Playback>,
) {
    let Some(OpenLevel(origin)) = requests.read().last() else { return };
    match Stage::open(origin.clone()) {
        Ok(opened) => {
            *stage = opened;
            *steering = Steering::default();
            playback.resume();
        }
        Err(diagnostic) => notices.report(diagnostic),
    }
}

/// Changing it makes the mode start over and the scene follow.
#[derive(Resource)]
pub(super) struct Stage {
    pub origin: Origin,
    pub level: Arc<Level>,
}

impl Stage {
    pub fn open(origin: Origin) -> Result<Self, Diagnostic> {
        let level = Document::open(&origin)?.level;
        check_size(&origin.to_string(), &level)?;
        Ok(Self { origin, level: Arc::new(level) })
    }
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
