//! Worked examples, and every search's promise against a naive search.

mod cases;
mod graphs;
mod naive;
mod promises;
