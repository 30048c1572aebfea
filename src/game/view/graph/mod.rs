//! What an agent has discovered, as a graph or a floor plan, and why it chose as it did.

pub(crate) mod explanation;
mod floor_plan;
mod paint;
mod palette;
pub(crate) mod panel;
mod tooltip;
mod viewport;

pub(super) use self::panel::plugin;
