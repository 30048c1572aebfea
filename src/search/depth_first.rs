//! Depth-first search: always on from the newest node, with a stack in place of recursion.

use super::{
    frontier::Frontier,
    graph::{Graph, Node, Observer, Progress, Search, Sighting},
};

pub(super) struct DepthFirst<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
}

impl<'a, G: Graph> DepthFirst<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.label(from, from, 0.0);
        frontier.line.push_back((from, 0.0));
        Self { graph, frontier }
    }
}

impl<G: Graph> Search for DepthFirst<'_, G> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let Self { graph, frontier } = self;
        let Some((node, mut order)) = frontier.line.pop_back() else {
            return Progress::Break(None);
        };
        let (g, parent) = frontier.way(node);
        observer.expand(|| Sighting::new(node, parent, g, 0.0).ordered(order));
        if graph.is_goal(node) {
            return Progress::Break(Some(node));
        }
        graph.successors(node, parent, |next, cost| {
            if !frontier.is_seen(next) {
                order -= 1.0;
                frontier.label(next, node, g + cost);
                frontier.line.push_back((next, order));
                observer.open(|| Sighting::new(next, node, g + cost, 0.0).ordered(order));
            }
        });
        Progress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
