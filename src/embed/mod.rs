//! The public interface: the explorer for other programs. All of it is promised for good.

mod explorer;
#[cfg(feature = "game")]
mod plugin;
mod surroundings;

pub use explorer::{Candidate, Explorer, Step};
#[cfg(feature = "game")]
pub use plugin::{ExplorationEnded, Goal, PathDiscovery, PathDiscoveryPlugin};
pub use surroundings::{Side, Surroundings};
