//! The planners: a search for each agent from a `pool`, or one flow `field` for all.

pub(super) mod field;
mod plan;
pub(super) mod pool;
