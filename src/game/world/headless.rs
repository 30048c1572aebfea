//! The game's own systems and rays, with no window.

use bevy::prelude::*;

use super::{agent::Agent, steps};
use crate::{game::frame, sim::Run};

pub(super) fn app() -> App {
    let mut app = App::new();
    app.add_plugins((MinimalPlugins, TransformPlugin, frame::plugin, steps::plugin));
    app.finish();
    app.cleanup();
    app
}

/// Runs to the end on physics sensors, and shows the run to `watch` before each frame.
pub(crate) fn watch_with_physics(run: Run, mut watch: impl FnMut(&Run)) -> Run {
    let mut app = app();
    let entity = app.world_mut().spawn(Agent::new(run)).id();
    while let Some(run) = app.world().get::<Agent>(entity).map(Agent::run)
        && run.outcome().is_none()
    {
        watch(run);
        app.update();
    }
    app.world_mut().entity_mut(entity).take::<Agent>().expect("nothing removes it").into_run()
}

#[cfg(test)]
pub(super) fn finish_with_physics(run: Run) -> Run {
    watch_with_physics(run, |_| {})
}
