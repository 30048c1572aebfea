//! An explorer with a body and sensors in a level.

mod frame;
mod sensors;
mod walker;

pub(crate) use frame::LocalFrame;
#[cfg(feature = "game")]
pub(crate) use sensors::Probe;
#[cfg(any(feature = "game", test))]
pub(crate) use walker::HEARING;
pub(crate) use walker::{Motion, Walker};
