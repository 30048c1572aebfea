//! A child process that can neither block its owner nor outlive it.
//!
//! Two things differ by system: how its children are ended (`group`), and how its three pipes
//! are waited on at once (`pipes`).

mod child;
#[cfg_attr(unix, path = "group_unix.rs")]
#[cfg_attr(not(unix), path = "group_other.rs")]
mod group;
mod lines;
mod output;
#[cfg_attr(unix, path = "pipes_polled.rs")]
#[cfg_attr(not(unix), path = "pipes_threaded.rs")]
mod pipes;
#[cfg(all(test, unix))]
mod pipes_threaded;
mod usage;

pub(super) use child::{Process, describe_status};
pub(super) use lines::{Line, Lines};
pub(super) use output::Output;
pub(super) use usage::Usage;
