//! Worked examples, and every search's promise against a naive search.

mod allocations;
mod cases;
mod dead_ends;
mod graphs;
mod hierarchy;
mod naive;
mod networks;
mod promises;
mod sma;
mod tilings;
mod whole_numbers;
