//! Many agents on a square level, with a limit on the time that planning may take in a frame.
//! `docs/crowds.md` describes them.
//!
//! The layers, from the bottom up:
//!
//! - `settings`, `goals`, `danger`: what a crowd is told and reports, where it goes, what it avoids.
//! - `movement`: agents as discs that walk, and that keep away from walls and from each other.
//! - `planning`, `spawner`: the planners that guide them, and where agents and items appear.
//! - `simulation`: the crowd itself.
//! - `frame`, `controls`: one frame of it, and what the lab shows of it and does to it.

pub mod bench;
#[cfg(any(feature = "game", test))]
mod controls;
#[cfg(any(feature = "game", test))]
mod danger;
mod frame;
mod goals;
mod movement;
mod planning;
mod settings;
mod simulation;
mod spawner;
#[cfg(test)]
mod tests;

#[cfg(feature = "game")]
pub(crate) use self::simulation::CrowdError;
#[cfg(any(feature = "game", test))]
pub(crate) use self::{
    settings::{CrowdSettings, Objective, Planner, TickStats},
    simulation::Crowd,
};
