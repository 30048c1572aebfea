//! An explorer with a body and sensors in a level.

mod frame;
mod sensors;
mod walker;

pub(crate) use frame::LocalFrame;
#[cfg(feature = "game")]
pub(crate) use sensors::Probe;
pub(crate) use walker::{HEARING, Motion, Walker};
