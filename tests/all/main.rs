//! The one integration test binary. Every test drives the real program.

mod bad_input;
mod commands;
mod convert;
mod docs;
mod generate;
mod navigation;
mod program;
mod rivals;
mod search;
mod shared_maps;
mod shared_mazes;
mod tilings;
mod tournament;
#[cfg(all(feature = "game", target_os = "linux"))]
mod window;
