//! The exchange of lines with a solver's process, from its start to its end.

mod finish;
mod listener;
mod referee;
mod silence;
mod verdict;

pub(crate) use finish::{Ended, Finish, Limits};
pub(crate) use listener::Listener;
pub(crate) use referee::exchange;
