//! What an agent knows and how it decides.
//!
//! Readings go in and a decision comes out. Nothing here can see a level, so the AI cannot cheat.

#![expect(clippy::inline_always, reason = "the benchmark shows a gain in the loops that have it")]

mod beeline;
mod choice;
mod dstar;
mod explorer;
mod growth;
mod knowledge;
mod lattice;
mod leads;
mod learning;
mod node;
mod outward;
mod own_ranking;
mod planning;
mod reading;
mod rivals;
mod scout;
mod senses;
mod sheet;
mod spot;
mod strategy;
#[cfg(test)]
mod tests;
mod wanted;

pub(crate) use choice::{Candidate, Choice, Rule};
pub(crate) use dstar::DStarLite;
pub(crate) use explorer::{Decision, Explorer};
pub(crate) use growth::push_sparingly;
pub(crate) use knowledge::{Knowledge, MOUTH_VALUE};
pub(crate) use lattice::Lattice;
pub(crate) use node::{Connection, Mouth, Node, NodeState};
pub(crate) use reading::{Barrier, Contents, Passage, Reading, Readings, Sighting};
pub(crate) use senses::{Senses, Sightline};
pub(crate) use spot::{Heading, Headings, Spot, Step};
pub(crate) use strategy::{Strategy, Tactics};
