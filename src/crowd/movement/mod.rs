//! Agents as discs that walk, and that keep away from walls and from each other.

pub(super) mod body;
pub(super) mod separation;
