//! The four cameras. They are poses of one Bevy camera, which glides between them.

mod gestures;
pub(crate) mod kind;
pub(crate) mod pose;
pub(crate) mod rig;
pub(crate) mod steering;

pub(super) use self::rig::plugin;
