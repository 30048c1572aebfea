//! The interface of a running search, and the loop that drives one within a budget.

use std::ops::ControlFlow;

use super::observer::Observer;
use crate::{search::graph::node::Node, work::Budget};

/// How much of the budget a search spends between two chances to pause.
const STEPS_PER_BATCH: usize = 512;

/// Breaks with the node where the path was found, or with `None` if there is no path.
pub(crate) type SearchProgress = ControlFlow<Option<Node>>;

/// A search that has been started. It can pause between any two advances.
pub(crate) trait Search {
    /// Expands at most one node.
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress;

    /// Appends the path's nodes, last first, given the node that `advance` broke with.
    fn trace(&self, end: Node, route: &mut Vec<Node>);
}

/// Runs searches in batches of expansions, and charges each batch to a budget.
#[derive(Clone, Copy)]
pub(crate) struct SearchRunner<'a> {
    pub budget: &'a Budget,
    /// Roughly what one expansion costs, in the budget's steps. At least 1.
    pub steps_per_expansion: usize,
}

impl SearchRunner<'_> {
    /// Runs `search` to its end, and leaves its path in `route`, which is empty if there is none.
    #[inline]
    pub async fn run(
        self,
        mut search: impl Search,
        observer: &mut impl Observer,
        route: &mut Vec<Node>,
    ) {
        let batch = STEPS_PER_BATCH.div_ceil(self.steps_per_expansion);
        let end = loop {
            if let SearchProgress::Break(end) = advance_batch(&mut search, observer, batch) {
                break end;
            }
            self.budget.spend(batch * self.steps_per_expansion).await;
        };
        route.clear();
        if let Some(end) = end {
            search.trace(end, route);
            route.reverse();
        }
    }
}

/// The hot loop. Outside a future, its variables can stay in registers.
fn advance_batch(
    search: &mut impl Search,
    observer: &mut impl Observer,
    most: usize,
) -> SearchProgress {
    for _ in 0..most {
        search.advance(observer)?;
    }
    SearchProgress::Continue(())
}
