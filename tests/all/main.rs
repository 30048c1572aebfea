//! The one integration test binary. Every test drives the real program.

mod bad_input;
mod commands;
mod completions;
mod convert;
mod docs;
mod generate;
mod navigation;
mod plain_text;
mod program;
mod rivals;
#[cfg(target_os = "linux")]
mod saving;
mod search;
mod shared_maps;
mod shared_mazes;
mod tilings;
mod tournament;
#[cfg(all(feature = "game", target_os = "linux"))]
mod window;
