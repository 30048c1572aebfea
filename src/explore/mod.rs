//! What an agent knows and how it decides.
//!
//! Readings go in and a decision comes out. Nothing here can see a level, so the AI cannot cheat.

mod choice;
mod explorer;
mod knowledge;
mod outward;
mod reading;
mod spot;
#[cfg(test)]
mod tests;

pub(crate) use choice::{Candidate, Choice, Rule};
pub(crate) use explorer::{Decision, Explorer, Strategy};
pub(crate) use knowledge::{Connection, Knowledge, MOUTH_VALUE, Mouth, Node, NodeState};
pub(crate) use reading::{Contents, Passage, Reading, Readings, Sensor, Sighting};
pub(crate) use spot::{Heading, Spot, Step};
