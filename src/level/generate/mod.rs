//! Seeded level generators. A seed gives the same level on every machine and in every release.

mod backtracker;
mod batches;
mod caves;
mod daily;
mod endless;
mod grids;
mod pillars;
mod prim;
mod recipe;
mod rng;
mod rooms;
mod sectors;
#[cfg(test)]
mod tests;
mod wilson;

pub(crate) use daily::Day;
pub(crate) use endless::{endless_id, endless_level, endless_seed};
pub(crate) use recipe::{Generator, Recipe};
pub(crate) use rng::Rng;
