//! Where each representation puts its nodes and edges. `layout` has the interface that they share.

pub(super) mod joining;
pub(super) mod lattice;
pub(super) mod layout;
pub(super) mod navmesh;
pub(super) mod sight_lines;
pub(super) mod visibility;
pub(super) mod waypoints;
