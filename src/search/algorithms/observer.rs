//! Watching a search as it runs.

use crate::search::graph::node::{Node, NodeLabel};

/// Watches a search. States come as closures, so that an observer that ignores them costs nothing.
pub(crate) trait Observer {
    fn expand(&mut self, state: impl FnOnce() -> NodeLabel);

    /// How many expansions it has seen.
    fn expanded(&self) -> usize;

    fn open(&mut self, _state: impl FnOnce() -> NodeLabel) {}

    /// Called when the last expansion has dropped a node from memory.
    fn forget(&mut self, _node: Node) {}

    /// Called when the next expansion will begin a new round.
    fn restart(&mut self) {}
}

/// Counts expansions and nothing else.
#[derive(Default)]
pub(crate) struct Counter(pub usize);

impl Observer for Counter {
    fn expand(&mut self, _sighting: impl FnOnce() -> NodeLabel) {
        self.0 += 1;
    }

    fn expanded(&self) -> usize {
        self.0
    }
}

/// Translates each node with a function before the observer sees it.
pub(crate) struct Renamed<'a, O, F>(pub &'a mut O, pub F);

impl<O: Observer, F: Fn(Node) -> Node> Observer for Renamed<'_, O, F> {
    fn expand(&mut self, state: impl FnOnce() -> NodeLabel) {
        self.0.expand(|| state().renamed(&self.1));
    }

    fn open(&mut self, state: impl FnOnce() -> NodeLabel) {
        self.0.open(|| state().renamed(&self.1));
    }

    fn expanded(&self) -> usize {
        self.0.expanded()
    }
}
