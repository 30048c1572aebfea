//! The two sets of rules, and a mouse that follows them.

mod arena;
mod changes;
mod pose;
mod session;
mod sight;
mod statistics;
#[cfg(test)]
mod tests;

pub(crate) use arena::{Arena, Rules};
pub(crate) use changes::Changes;
#[cfg(any(feature = "game", test))]
pub(crate) use pose::Pose;
pub(crate) use session::{Reply, Session};
pub(crate) use statistics::Statistics;
