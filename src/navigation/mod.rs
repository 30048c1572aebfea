//! A square level as games describe it to an agent with a radius. See `docs/navigation.md`.
//!
//! Positions are in cells: the cell (x, y) spans x..x+1 and y..y+1.
//!
//! The layers, from the bottom up:
//!
//! - `error`, `spec`: what can go wrong, and the choices that make up a map.
//! - `geometry`: walls as segments, the free space around them, and its triangles.
//! - `route`, `smoothing`: a path as an agent follows it, and shortening it.
//! - `layouts`: where each representation puts its nodes and edges.
//! - `map`: one representation of a level, and queries on it.
//! - `planning`: a whole search, from the level to the smoothed route.

pub mod bench;
mod error;
mod geometry;
mod layouts;
mod map;
mod planning;
mod route;
mod smoothing;
mod spec;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    error::NavigationError,
    geometry::obstacles::centre,
    planning::{Measurements, PlannedRoute, measure},
    route::{Passage, RoutePoint},
    smoothing::Smoothing,
    spec::{MapSpec, Representation},
};
#[cfg(any(feature = "game", test))]
pub(crate) use self::{geometry::obstacles::Obstacles, map::NavMap, route::Route};
