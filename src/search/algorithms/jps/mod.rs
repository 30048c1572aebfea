//! Jump point search (Harabor and Grastien): A* over only the cells where a cheapest path may turn.
//!
//! The map must be of squares that all cost the same, with no portals or thin walls, and there must
//! be no turn penalty. The path is then the cheapest if the heuristic never overestimates.
//!
//! `jumps` finds the edges and presents them as a graph for the general A*. `integer` is a quicker
//! search over the same edges for the most common query.

pub(in crate::search) mod integer;
pub(in crate::search) mod jumps;
