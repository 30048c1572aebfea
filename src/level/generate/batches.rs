//! Loops that spend from a budget once for each batch, so that their bodies stay plain code.

use crate::work::Budget;

/// The iterations between two chances to pause.
pub(super) const BATCH: usize = 1024;

/// Calls `step` until it returns `None`.
pub(super) async fn repeat(budget: &Budget, mut step: impl FnMut() -> Option<()>) {
    loop {
        let steps = std::iter::from_fn(&mut step).take(BATCH).count();
        budget.spend(steps).await;
        if steps < BATCH {
            return;
        }
    }
}

/// Calls `visit` with each item.
pub(super) async fn for_each<Item>(
    budget: &Budget,
    mut items: impl Iterator<Item = Item>,
    mut visit: impl FnMut(Item),
) {
    repeat(budget, || items.next().map(&mut visit)).await;
}
