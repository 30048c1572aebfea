//! What the modes show things with: the scene, the cameras, the graph panel and the timeline.

pub(crate) mod camera;
pub(crate) mod graph;
pub(crate) mod level_menu;
pub(crate) mod outline;
pub(crate) mod playback;
pub(crate) mod pointer;
pub(crate) mod scene;
pub(crate) mod shown;
pub(crate) mod transport;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((shown::plugin, playback::plugin, camera::plugin, pointer::plugin))
        .add_plugins((scene::plugin, graph::plugin));
}
