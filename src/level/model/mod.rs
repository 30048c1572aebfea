//! What a level is, whichever file it came from, and the limits that every level keeps.

mod challenge;
mod fingerprint;
mod goals;
mod level;
pub(crate) mod limits;
pub(super) mod lines;
mod printable;
pub(super) mod redraw;
pub(super) mod terrain;
pub(super) mod waypoints;

pub(crate) use challenge::{Challenge, Clue};
pub(super) use goals::is_mark;
pub(crate) use goals::{GoalRule, Goals};
pub(super) use level::DEFAULT_DEPTH;
pub(crate) use level::{Drawing, Guard, Level};
pub(crate) use printable::{printable, printable_json};
pub(super) use redraw::RedrawError;
pub(crate) use waypoints::{Link, LinkAction, Waypoint, Waypoints};
