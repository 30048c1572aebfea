//! What an agent knows and how it decides.
//!
//! Readings go in and a decision comes out. Nothing here can see a level, so the AI cannot cheat.
//!
//! The layers, from the bottom up:
//!
//! 1. `growth`: how large lists make room.
//! 2. `geometry`: the agent's own coordinates and directions.
//! 3. `sensing`: which rays are cast, and what they report.
//! 4. `knowledge`: the graph that the readings add up to.
//! 5. `planning`: the searches over that graph, and the route and choice that they give.
//! 6. `policy`: the trait that every strategy implements.
//! 7. `strategies`: one file or folder for each strategy, and the list of them.
//! 8. `explorer`: runs a strategy, from readings to the next decision.

#![expect(clippy::inline_always, reason = "the benchmark shows a gain in the loops that have it")]

mod explorer;
mod geometry;
mod growth;
mod knowledge;
mod planning;
mod policy;
mod sensing;
mod strategies;
#[cfg(test)]
mod tests;

pub(crate) use explorer::{Decision, Explorer};
pub(crate) use geometry::{Heading, Lattice, Spot, Step};
pub(crate) use growth::push_sparingly;
#[cfg(feature = "game")]
pub(crate) use knowledge::MOUTH_VALUE;
pub(crate) use knowledge::{Connection, Knowledge, Mouth, Node, NodeState};
pub(crate) use planning::Candidate;
#[cfg(test)]
pub(crate) use planning::Choice;
pub(crate) use policy::GiveUpReason;
pub(crate) use sensing::{
    Barrier, Contents, PortalView, Reading, Readings, SeenCell, SensorLayout,
};
pub(crate) use strategies::{AnyPolicy, Strategy, StrategyConfig};
