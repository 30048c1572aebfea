//! The level that the window shows.

use std::sync::Arc;

use bevy::prelude::*;

use super::{FrameSet, Mode, camera::Steering, playback::Playback, ui::Notices};
use crate::level::{Diagnostic, Document, Level, Origin, Overrides, limits};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<OpenLevel>()
        .configure_sets(Update, StageSet.after(FrameSet::Input).before(FrameSet::Direct))
        .add_systems(Update, open.in_set(StageSet));
}

/// Where a request for another level takes effect.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct StageSet;

/// Asks for another level. If it cannot be read, the old one stays and a notice says why.
#[derive(Message)]
pub(super) struct OpenLevel(pub Origin);

fn open(
    mut requests: MessageReader<OpenLevel>,
    mode: Res<Mode>,
    mut stage: ResMut<Stage>,
    mut notices: ResMut<Notices>,
    mut steering: ResMut<Steering>,
    mut playback: ResMut<Playback>,
) {
    // The editor takes these itself, since it may have to ask first.
    let Some(OpenLevel(origin)) = requests.read().last().filter(|_| *mode != Mode::Edit) else {
        return;
    };
    notices.withdraw(&origin.to_string());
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
    /// Already applied to `level`.
    pub overrides: Overrides,
    /// Then `level` may hold changes that `origin` does not.
    pub is_from_editor: bool,
}

impl Stage {
    pub fn open(origin: Origin) -> Result<Self, Diagnostic> {
        let level = Arc::new(open_document(&origin)?.level);
        Ok(Self { origin, level, overrides: default(), is_from_editor: false })
    }
}

pub(super) fn open_document(origin: &Origin) -> Result<Document, Diagnostic> {
    let document = Document::open(origin)?;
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
