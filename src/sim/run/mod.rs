//! One run through a level: its state, the rules that end it, and the loop that drives it.

mod driver;
mod outcome;
mod referee;
mod state;

pub(crate) use driver::Driver;
pub(crate) use outcome::Outcome;
pub(super) use outcome::{Ending, GiveUpCause};
pub(super) use referee::has_one_way_portal;
pub(crate) use state::Run;
#[cfg(test)]
pub(crate) use state::StepEffect;
