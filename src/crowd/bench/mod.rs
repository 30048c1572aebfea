//! The crowd benchmark's way in. It is not a promised interface, and may change in any release.

mod chase;
mod common;
mod trial;

pub use self::{chase::Chase, common::Effort, trial::Trial};
