//! Worked examples, and every search's promise against a naive search.

mod allocations;
mod blocking;
mod cases;
mod dead_ends;
mod graphs;
mod hierarchy;
mod naive;
mod networks;
mod promises;
mod resuming;
mod sma;
mod tilings;
mod whole_numbers;
