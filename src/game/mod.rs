//! The Bevy app. Its layers are listed from the bottom up, and each uses only those before it.

mod frame;

mod mode;

mod platform;

mod input;

mod widgets;

mod services;

mod world;

mod view;

mod modes;

mod shell;

mod launch;

pub(crate) use self::{
    launch::{FirstLevel, Launch, WindowError, open_window},
    mode::Mode,
    modes::watch::{choice::SolverChoice, setup::WatchSetup},
    world::{current_level::check_size, headless::watch_with_physics},
};
