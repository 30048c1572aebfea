//! Builds the app and opens its window.

use std::{path::PathBuf, sync::Arc};

use bevy::{
    log::LogPlugin,
    prelude::*,
    render::RenderPlugin,
    window::{WindowResizeConstraints, WindowResolution},
};

use super::{
    frame, input,
    mode::Mode,
    modes::{self, watch::setup::WatchSetup},
    platform::{interface::Host, page::Page},
    services::{self, environment::Environment},
    shell::{
        self,
        screenshot::{self, ExitError, ScreenshotRequest},
    },
    sound, view,
    widgets::{self, notices::Notices},
    world::{self, current_level::CurrentLevel},
};
use crate::level::{Diagnostic, Document, Level, Origin, Overrides, ReadOptions, builtin};

/// What the command line asks of the window.
pub(crate) struct Launch {
    pub mode: Mode,
    /// `None` lets the mode choose.
    pub level: Option<FirstLevel>,
    pub watch: WatchSetup,
    pub window_size: Option<(u32, u32)>,
    pub screenshot: Option<PathBuf>,
    pub at_move: usize,
}

/// The level that the command line names.
pub(crate) enum FirstLevel {
    /// The overrides give it another start or goal.
    Read(Origin, Box<Document>, Overrides),
    /// A file that does not exist yet.
    New(Origin),
    /// A file that can be read in several ways. The window asks which, over the mode's own choice.
    Ambiguous(Origin, Diagnostic),
    /// A link that cannot be opened. The window says why, over the mode's own choice.
    #[cfg(target_family = "wasm")]
    Refused(Diagnostic),
}

#[derive(Debug)]
pub(crate) enum WindowError {
    #[cfg_attr(
        target_family = "wasm",
        expect(dead_code, reason = "`web/start.js` has checked for WebGL 2")
    )]
    Unavailable {
        reason: String,
        remedy: &'static str,
    },
    Failed(String),
}

/// Returns when the window is closed, or in a browser as soon as it is open.
pub(crate) fn open_window(launch: Launch) -> Result<(), WindowError> {
    let (host, draws_in_software) = platform()?;
    let exit_error = ExitError::default();
    let mut app = App::new();
    app.add_plugins(engine(&launch, &host))
        .insert_resource(host)
        .insert_resource(Environment {
            draws_in_software,
            takes_screenshot: launch.screenshot.is_some(),
        })
        .insert_resource(exit_error.clone())
        .insert_resource(launch.watch)
        .insert_state(launch.mode)
        .add_plugins((frame::plugin, input::plugin, widgets::plugin, services::plugin))
        .add_plugins((world::plugin, view::plugin, sound::plugin, modes::plugin, shell::plugin));
    #[cfg(target_os = "macos")]
    app.add_plugins(super::platform::desktop::macos_quit::plugin);
    let own_choice = |world: &World| {
        CurrentLevel::open(
            world.resource(),
            modes::first_level(launch.mode, world),
            &ReadOptions::default(),
        )
    };
    let current = match launch.level {
        Some(FirstLevel::Read(origin, document, ends)) => {
            CurrentLevel::of_document(origin, *document, ends)
        }
        Some(FirstLevel::New(origin)) => Ok(new_level(origin)),
        Some(FirstLevel::Ambiguous(origin, error)) => {
            app.world_mut().resource_mut::<Notices>().report_about(&origin, vec![error]);
            own_choice(app.world())
        }
        #[cfg(target_family = "wasm")]
        Some(FirstLevel::Refused(error)) => {
            app.world_mut().resource_mut::<Notices>().report(error);
            own_choice(app.world())
        }
        None => own_choice(app.world()),
    };
    let current = current.map_err(|error| WindowError::Failed(error.message))?;
    app.insert_resource(current);
    if let Some(file) = launch.screenshot {
        app.insert_resource(ScreenshotRequest { file, at_move: launch.at_move })
            .add_plugins(screenshot::plugin);
    }
    match app.run() {
        AppExit::Success => Ok(()),
        AppExit::Error(_) => Err(WindowError::Failed(
            exit_error
                .0
                .get()
                .cloned()
                .unwrap_or_else(|| "the window closed on an error".to_owned()),
        )),
    }
}

/// This build's platform, and whether it draws in software.
#[cfg_attr(
    target_family = "wasm",
    expect(clippy::unnecessary_wraps, reason = "`web/start.js` has checked for WebGL 2")
)]
fn platform() -> Result<(Host, bool), WindowError> {
    std::cfg_select! {
        target_family = "wasm" => {
            use super::platform::browser::Browser;
            Ok((Browser::host(), Browser::draws_in_software()))
        }
        _ => {
            use super::platform::desktop::{Desktop, display_check::{self, NoDisplay}};
            let draws_in_software = display_check::check()
                .map_err(|NoDisplay { reason, remedy }| WindowError::Unavailable { reason, remedy })?;
            Ok((Desktop::host(), draws_in_software))
        }
    }
}

/// A blank level that is named after the file in which it will be saved.
fn new_level(origin: Origin) -> CurrentLevel {
    let path = PathBuf::from(origin.to_string());
    let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    CurrentLevel::without_file(origin, Arc::new(Level { name, ..builtin::BLANK.level() }))
}

fn desktop_window(launch: &Launch) -> Window {
    let (width, height) = launch.window_size.unwrap_or((1280, 720));
    let mut resolution = WindowResolution::new(width, height);
    if launch.window_size.is_some() {
        resolution.set_scale_factor_override(Some(1.0));
    }
    Window {
        title: "Path Discovery".to_owned(),
        name: Some("path-discovery".to_owned()),
        resolution,
        resize_constraints: WindowResizeConstraints {
            min_width: 480.0,
            min_height: 480.0,
            ..default()
        },
        ..default()
    }
}

fn page_window(page: &dyn Page) -> Window {
    Window {
        canvas: Some("#game".to_owned()),
        fit_canvas_to_parent: true,
        // Taking the focus would scroll the page around a frame.
        focused: !page.is_framed(),
        ..default()
    }
}

fn engine(launch: &Launch, host: &Host) -> impl PluginGroup + use<> {
    let window = host.page().map_or_else(|| desktop_window(launch), page_window);
    DefaultPlugins
        // Closing asks first about unsaved work.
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
