//! Greedy best-first search: it always expands the node with the lowest heuristic.
//!
//! It works on any graph and expands each node at most once. It finds a path if there is one, but
//! not always the cheapest.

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

pub(crate) struct Greedy<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
}

impl<'a, G: Graph> Greedy<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.push(NodeLabel::new(from, from, 0.0, graph.estimate(from)));
        Self { graph, frontier }
    }
}

impl<G: Graph> Search for Greedy<'_, G> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Self { graph, frontier } = self;
        let Some(node) = frontier.pop() else { return SearchProgress::Break(None) };
        let (g, parent) = frontier.cost_and_parent(node);
        observer.expand(|| {
            let h = graph.estimate(node);
            NodeLabel::new(node, parent, g, h).ordered(h)
        });
        if graph.is_goal(node) {
            return SearchProgress::Break(Some(node));
        }
        graph.successors(node, parent, |next, cost| {
            if !frontier.is_seen(next) {
                let h = graph.estimate(next);
                let state = NodeLabel::new(next, node, g + cost, h).ordered(h);
                frontier.push(state);
                observer.open(|| state);
            }
        });
        SearchProgress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
