//! Builds the app and opens its window.

use std::{
    path::PathBuf,
    sync::{Arc, OnceLock},
};

use bevy::{
    log::LogPlugin,
    prelude::*,
    render::RenderPlugin,
    window::{WindowResizeConstraints, WindowResolution},
};

use super::{
    agent, availability, camera, edit, job, keys, lab,
    mode::{self, Mode},
    opening, play, playback, probe, reload, rest, scene, screenshot,
    settings::{self, Machine},
    stage::{self, Stage},
    ui, watch,
};
use crate::level::{Level, Origin, Overrides};

/// What the command line asks of the window.
pub(crate) struct Launch {
    pub mode: Mode,
    /// Without one, the mode chooses.
    pub level: Option<(Origin, Level)>,
    /// Already applied to the level.
    pub overrides: Overrides,
    pub watching: watch::Watching,
    pub window_size: Option<(u32, u32)>,
    pub screenshot: Option<PathBuf>,
    pub at_move: usize,
}

#[derive(Debug)]
pub(crate) enum WindowError {
    Unavailable { reason: String, remedy: &'static str },
    Failed(String),
}

/// Why the app is about to exit with an error. It outlives the app.
#[derive(Resource, Clone, Default)]
pub(super) struct Farewell(pub Arc<OnceLock<String>>);

/// Returns when the window is closed.
pub(crate) fn open_window(launch: Launch) -> Result<(), WindowError> {
    let draws_in_software = availability::check()?;
    let farewell = Farewell::default();
    let mut app = App::new();
    app.add_plugins(engine(&launch))
        .insert_resource(farewell.clone())
        .insert_resource(Machine { draws_in_software, is_posing: launch.screenshot.is_some() })
        .insert_resource(launch.mode)
        .insert_resource(launch.watching)
        .add_plugins((
            super::order_frame,
            ui::plugin,
            settings::plugin,
            keys::plugin,
            mode::plugin,
            stage::plugin,
            job::plugin,
            rest::plugin,
        ))
        .add_plugins((agent::plugin, playback::plugin, scene::plugin, camera::plugin))
        .add_plugins((
            opening::plugin,
            reload::plugin,
            watch::plugin,
            play::plugin,
            edit::plugin,
            lab::plugin,
            probe::plugin,
        ));
    let stage = match launch.level {
        Some((origin, level)) => Stage {
            origin,
            level: Arc::new(level),
            overrides: launch.overrides,
            is_from_editor: false,
        },
        None => Stage::open(launch.mode.first_level(app.world().resource()))
            .map_err(|error| WindowError::Failed(error.message))?,
    };
    app.insert_resource(stage);
    if let Some(file) = launch.screenshot {
        app.insert_resource(screenshot::Request { file, at_move: launch.at_move })
            .add_plugins(screenshot::plugin);
    }
    match app.run() {
        AppExit::Success => Ok(()),
        AppExit::Error(_) => Err(WindowError::Failed(
            farewell.0.get().cloned().unwrap_or_else(|| "the window closed on an error".to_owned()),
        )),
    }
}

fn engine(launch: &Launch) -> impl PluginGroup + use<> {
    let (width, height) = launch.window_size.unwrap_or((1280, 720));
    let mut resolution = WindowResolution::new(width, height);
    if launch.window_size.is_some() {
        resolution.set_scale_factor_override(Some(1.0));
    }
    let window = Window {
        title: "Path Discovery".to_owned(),
        name: Some("path-discovery".to_owned()),
        resolution,
        resize_constraints: WindowResizeConstraints {
            min_width: 480.0,
            min_height: 480.0,
            ..default()
        },
        ..default()
    };
    DefaultPlugins
        // Closing goes through the editor, which may have work to save.
        .set(WindowPlugin {
            primary_window: Some(window),
            close_when_requested: false,
            ..default()
        })
        .set(RenderPlugin {
            synchronous_pipeline_compilation: launch.screenshot.is_some(),
            ..default()
        })
        .set(LogPlugin { level: bevy::log::Level::ERROR, filter: String::new(), ..default() })
}
