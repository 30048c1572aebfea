//! The four cameras, as one that glides between them.

pub(crate) mod kind;
pub(crate) mod pose;
pub(crate) mod rig;
pub(crate) mod steering;

pub(super) use self::rig::plugin;
