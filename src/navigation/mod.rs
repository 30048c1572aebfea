//! A square level as games describe it to an agent with a radius. See `docs/navigation.md`.
//!
//! Positions are in cells: the cell (x, y) spans x..x+1 and y..y+1.

pub mod bench;
mod by_hand;
mod design;
mod exact;
mod funnel;
mod joining;
mod lattice;
mod layout;
mod map;
mod mesh;
mod navmesh;
mod obstacles;
mod outline;
mod route;
mod smoothing;
#[cfg(test)]
mod tests;
mod trip;
mod view;
mod visibility;

pub(crate) use design::{Design, Representation};
pub(crate) use map::Map;
pub(crate) use obstacles::{Obstacles, centre};
pub(crate) use route::{Passage, Route, Stop};
pub(crate) use smoothing::Smoothing;
pub(crate) use trip::{Figures, Trip, measure};
