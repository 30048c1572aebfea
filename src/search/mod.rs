//! Searches that are given the whole map.

mod flood;

pub(crate) use flood::Flood;
