//! The discovered graph: everything that the readings so far have shown.

mod goals;
mod graph;
mod learning;
mod node;
mod node_array;

pub(crate) use graph::Knowledge;
#[cfg(feature = "game")]
pub(crate) use graph::MOUTH_VALUE;
pub(crate) use node::{Connection, Mouth, Node, NodeState};
pub(super) use node_array::{MARGIN, Slot};
