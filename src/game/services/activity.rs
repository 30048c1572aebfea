//! Tracks whether anything is going on, so that an idle window can stop drawing.

use std::{path::PathBuf, time::Duration};

use bevy::prelude::*;

use crate::{clock::Instant, game::platform::interface::FileStamp};

/// How long the window goes on after the last activity. It is long enough for the camera to glide,
/// for confetti and notices to fade, and for unsaved work to be copied.
const LINGER: Duration = Duration::from_secs(5);

#[derive(Resource)]
pub(crate) struct Activity {
    last: Instant,
    /// Files other than the level's whose saving wakes the window, each with its latest stamp.
    pub wakes_on: Vec<(PathBuf, FileStamp)>,
}

impl Default for Activity {
    fn default() -> Self {
        Self { last: Instant::now(), wakes_on: Vec::new() }
    }
}

impl Activity {
    /// Keeps the window awake. Anything that runs without input must call this in every frame.
    pub fn stay_awake_if(&mut self, is_busy: bool) {
        if is_busy {
            self.last = Instant::now();
        }
    }

    pub fn is_idle(&self) -> bool {
        self.last.elapsed() > LINGER
    }
}
