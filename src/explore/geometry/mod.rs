//! The agent's own coordinates and directions. It knows neither where north is nor where it
//! stands in the level, so everything is relative to its start and its first facing.

mod lattice;
mod spot;

pub(crate) use lattice::Lattice;
pub(crate) use spot::{Heading, Headings, Spot, Step};
