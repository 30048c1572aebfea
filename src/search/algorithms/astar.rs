//! A* with reopening. With a heuristic of zero it is Dijkstra's search.
//!
//! It works on any graph whose costs are not negative. The path is the cheapest if the heuristic
//! never overestimates. The heuristic need not be consistent, because a closed node is reopened
//! when a cheaper path to it turns up.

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

pub(crate) struct AStar<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
}

impl<'a, G: Graph> AStar<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.push(NodeLabel::new(from, from, 0.0, graph.estimate(from)));
        Self { graph, frontier }
    }

    /// Continues the search that `frontier` holds. The frontier is the whole state of the search.
    pub fn resume(graph: &'a G, frontier: &'a mut Frontier) -> Self {
        Self { graph, frontier }
    }
}

impl<G: Graph> Search for AStar<'_, G> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Self { graph, frontier } = self;
        let Some(node) = frontier.pop() else { return SearchProgress::Break(None) };
        let (g, parent) = frontier.cost_and_parent(node);
        observer.expand(|| NodeLabel::new(node, parent, g, graph.estimate(node)));
        if graph.is_goal(node) {
            return SearchProgress::Break(Some(node));
        }
        graph.successors(node, parent, |next, cost| {
            if frontier.improves(next, g + cost) && (graph.reopens() || !frontier.is_closed(next)) {
                let state = NodeLabel::new(next, node, g + cost, graph.estimate(next));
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
