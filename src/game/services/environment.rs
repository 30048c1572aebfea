//! The circumstances in which the window was started.

use bevy::prelude::*;

#[derive(Resource, Clone, Copy, Default)]
pub(crate) struct Environment {
    pub draws_in_software: bool,
    /// The window is open only for `--screenshot`. Animations and jobs finish at once, and the
    /// user's own files are not used, so that the picture is the same for everyone.
    pub takes_screenshot: bool,
}
