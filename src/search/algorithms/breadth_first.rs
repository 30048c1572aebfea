//! Breadth-first search.
//!
//! It works on any graph, and finds the path with the fewest edges, whatever they cost.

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

pub(crate) struct BreadthFirst<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
}

impl<'a, G: Graph> BreadthFirst<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.label(from, from, 0.0);
        frontier.queue.push_back((from, 0.0));
        Self { graph, frontier }
    }
}

impl<G: Graph> Search for BreadthFirst<'_, G> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Self { graph, frontier } = self;
        let Some((node, steps)) = frontier.queue.pop_front() else {
            return SearchProgress::Break(None);
        };
        let (g, parent) = frontier.cost_and_parent(node);
        observer.expand(|| NodeLabel::new(node, parent, g, 0.0).ordered(steps));
        if graph.is_goal(node) {
            return SearchProgress::Break(Some(node));
        }
        graph.successors(node, parent, |next, cost| {
            if !frontier.is_seen(next) {
                frontier.label(next, node, g + cost);
                frontier.queue.push_back((next, steps + 1.0));
                observer.open(|| NodeLabel::new(next, node, g + cost, 0.0).ordered(steps + 1.0));
            }
        });
        SearchProgress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
