//! Tracks whether anything is going on, so that an idle window can stop drawing.

use std::time::Duration;

use bevy::prelude::*;

use crate::clock::Instant;

/// How long the window goes on after the last activity. It is long enough for the camera to glide,
/// for confetti and notices to fade, and for unsaved work to be copied.
const LINGER: Duration = Duration::from_secs(5);

#[derive(Resource)]
pub(crate) struct Activity {
    last: Instant,
}

impl Default for Activity {
    fn default() -> Self {
        Self { last: Instant::now() }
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
