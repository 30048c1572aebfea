//! Depth-first search: it always expands the node that it found last, using a stack in place of
//! recursion.
//!
//! It works on any graph and expands each node at most once. It finds a path if there is one, but
//! that path may be far from the cheapest.

use super::{
    observer::Observer,
    stepping::{Search, SearchProgress},
};
use crate::search::{
    graph::{
        node::{Node, NodeLabel},
        traits::Graph,
    },
    queues::frontier::Frontier,
};

pub(crate) struct DepthFirst<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
}

impl<'a, G: Graph> DepthFirst<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.label(from, from, 0.0);
        frontier.queue.push_back((from, 0.0));
        Self { graph, frontier }
    }
}

impl<G: Graph> Search for DepthFirst<'_, G> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Self { graph, frontier } = self;
        let Some((node, mut order)) = frontier.queue.pop_back() else {
            return SearchProgress::Break(None);
        };
        let (g, parent) = frontier.cost_and_parent(node);
        observer.expand(|| NodeLabel::new(node, parent, g, 0.0).ordered(order));
        if graph.is_goal(node) {
            return SearchProgress::Break(Some(node));
        }
        graph.successors(node, parent, |next, cost| {
            if !frontier.is_seen(next) {
                order -= 1.0;
                frontier.label(next, node, g + cost);
                frontier.queue.push_back((next, order));
                observer.open(|| NodeLabel::new(next, node, g + cost, 0.0).ordered(order));
            }
        });
        SearchProgress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
