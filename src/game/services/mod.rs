//! What every mode relies on: stored files, settings, background jobs and idle detection.

pub(crate) mod activity;
pub(crate) mod animation;
pub(crate) mod derived;
pub(crate) mod environment;
pub(crate) mod faults;
pub(crate) mod jobs;
pub(crate) mod settings;
pub(crate) mod store;
#[cfg(test)]
mod tests;

use bevy::prelude::*;

use self::activity::Activity;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Activity>().add_plugins((settings::plugin, jobs::plugin));
}
