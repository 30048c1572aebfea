//! The searches of a crowd. Each advances by a given number of cells and borrows nothing in
//! between, so that many can share one map whose costs change while they run.

pub(super) mod cost_map;
pub(super) mod flow_field;
pub(super) mod search;
