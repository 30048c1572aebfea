//! What a level is, how it is read and written, and what is said when it cannot be.

mod atomic;
mod bare;
pub(crate) mod builtin;
mod diagnostic;
mod document;
mod drawing;
pub(crate) mod edit;
mod fingerprint;
mod format;
pub mod fuzz;
pub(crate) mod generate;
mod goals;
mod ground;
pub(crate) mod limits;
mod losses;
mod mms_num;
mod model;
mod moving_ai;
mod origin;
mod overrides;
mod patch;
mod reader;
mod redraw;
mod ron_format;
mod route;
mod rules;
mod source;
mod svg;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod text;
mod waypoints;

pub(crate) use atomic::{has_contents, write_atomically};
pub(crate) use diagnostic::Diagnostic;
pub(crate) use document::Document;
pub(crate) use drawing::{Layout, Slot};
pub(crate) use format::Format;
pub(crate) use goals::{GoalRule, Goals};
pub(crate) use model::{Drawing, Guard, Level};
pub(crate) use moving_ai::{Scenario, Scenarios};
pub(crate) use origin::Origin;
pub(crate) use overrides::Overrides;
pub(crate) use text::{printable, printable_json};
pub(crate) use waypoints::{Link, LinkAction, Waypoint, Waypoints};
