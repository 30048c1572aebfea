//! Worked examples, and every search's promise against a naive search.

mod allocations;
mod cases;
mod graphs;
mod naive;
mod promises;
mod tilings;
mod whole_numbers;
