//! A 3D labyrinth in which an AI that knows neither the map nor the goal explores by the Path
//! Discovery algorithm.
//!
//! The crate exports only the program's entry point. `docs/architecture.md` describes the inside.

#![cfg_attr(
    not(feature = "game"),
    allow(dead_code, unused_imports, reason = "the window is the only user of parts of the core")
)]

// A module uses only those above it.
#[cfg(test)]
mod testing;

mod grid;

mod search;

mod level;

mod explore;

mod navigation;

mod crowd;

mod sim;

#[cfg(feature = "game")]
mod game;

mod cli;

#[doc(hidden)]
pub use crowd::bench as crowd_bench;
#[doc(hidden)]
pub use level::fuzz;
#[doc(hidden)]
pub use navigation::bench as navigation_bench;
#[doc(hidden)]
pub use search::bench;
#[doc(hidden)]
pub use sim::bench as replanning_bench;

/// Runs the program on the process's arguments and returns its exit status.
#[must_use]
pub fn main() -> std::process::ExitCode {
    cli::main()
}
