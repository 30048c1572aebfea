//! Many agents on a square level, with a limit on the time that planning may take in a frame.
//! `docs/crowds.md` describes them.
//!
//! The layers, from the bottom up:
//!
//! - `settings`, `goals`, `danger`: what a crowd is told and reports, where it goes, what it avoids.
//! - `movement`: agents as discs that walk, and that keep away from walls and from each other.
//! - `planning`, `spawner`: the planners that guide them, and where agents and items appear.
//! - `simulation`: the crowd itself, and one frame of it.

pub mod bench;
mod danger;
mod goals;
mod movement;
mod planning;
mod settings;
mod simulation;
mod spawner;
#[cfg(test)]
mod tests;

#[cfg(any(feature = "game", test))]
pub(crate) use self::{
    settings::{CrowdSettings, Objective, Planner, TickStats},
    simulation::Crowd,
};
