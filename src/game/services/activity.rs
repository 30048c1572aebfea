//! Whether anything is going on. A window in which nothing is stops drawing.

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
    /// Whatever goes on without input calls this in every frame.
    pub fn stay_awake_if(&mut self, is_busy: bool) {
        if is_busy {
            self.last = Instant::now();
        }
    }

    pub fn is_idle(&self) -> bool {
        self.last.elapsed() > LINGER
    }
}
