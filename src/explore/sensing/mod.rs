//! Which rays an agent casts, and the readings that come back. Casting them is the caller's job.

mod rays;
mod readings;

pub(crate) use rays::SensorLayout;
pub(crate) use readings::{Barrier, Contents, PortalView, Reading, Readings, SeenCell};
