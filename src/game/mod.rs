//! The Bevy app. Its layers are listed from the bottom up, and each uses only those before it.

mod frame;

mod mode;

mod platform;

mod input;

mod widgets;

mod services;

mod world;

mod view;

mod sound;

mod modes;

mod shell;

mod launch;

#[cfg(target_family = "wasm")]
mod browser_launch;

#[cfg(target_family = "wasm")]
pub use self::browser_launch::start_in_browser;

pub(crate) use self::{
    launch::{FirstLevel, Launch, WindowError, open_window},
    mode::Mode,
    modes::watch::{choice::SolverChoice, setup::WatchSetup},
    world::{current_level::check_size, headless::watch_with_physics},
};
