//! The graph that an agent has discovered, and why it chose as it did.

pub(crate) mod explanation;
mod paint;
mod palette;
pub(crate) mod panel;
mod tooltip;
mod viewport;

pub(super) use self::panel::plugin;
