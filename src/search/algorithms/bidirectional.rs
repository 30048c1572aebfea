//! Bidirectional search: two A* searches take turns, one from the start and one from the goals.
//!
//! The graph must give each node's predecessors, and its costs must not be negative. The path is
//! the cheapest if neither heuristic overestimates.

use super::{
    observer::Observer,
    stepping::{Search, SearchProgress},
};
use crate::search::{
    graph::{
        node::{Node, NodeLabel},
        traits::Reversible,
    },
    queues::frontier::Frontier,
};

pub(crate) struct Bidirectional<'a, G> {
    graph: &'a G,
    /// The frontier of the forward search, then that of the backward one.
    frontiers: &'a mut [Frontier; 2],
    is_backward: bool,
    /// The node where the two searches have met most cheaply so far. The first meeting need not be
    /// the cheapest.
    meeting: Option<Node>,
    /// The cost of the path through `meeting`.
    best: f64,
}

impl<'a, G: Reversible> Bidirectional<'a, G> {
    pub fn start(graph: &'a G, frontiers: &'a mut [Frontier; 2], from: Node) -> Self {
        let [forward, backward] = frontiers;
        forward.reset(graph.node_count());
        backward.reset(graph.node_count());
        forward.push(NodeLabel::new(from, from, 0.0, graph.estimate(from)));
        for goal in graph.goals() {
            backward.push(NodeLabel::new(goal, goal, 0.0, graph.estimate_back(goal)));
        }
        Self { graph, frontiers, is_backward: false, meeting: None, best: f64::INFINITY }
    }

    /// A lower bound on the cost of every path that has not been found yet.
    fn lower_bound(&mut self) -> f64 {
        let [forward, backward] =
            self.frontiers.each_mut().map(|side| side.lowest_order().unwrap_or(f64::INFINITY));
        if self.graph.is_blind() { forward + backward } else { forward.max(backward) }
    }
}

impl<G: Reversible> Search for Bidirectional<'_, G> {
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        if self.lower_bound() >= self.best {
            return SearchProgress::Break(self.meeting);
        }
        let (graph, is_backward) = (self.graph, self.is_backward);
        self.is_backward = !is_backward;
        let [forward, backward] = &mut *self.frontiers;
        let (near, far) = if is_backward { (backward, forward) } else { (forward, backward) };
        let state_of = |node, parent, g| {
            let h = if is_backward { graph.estimate_back(node) } else { graph.estimate(node) };
            NodeLabel { is_backward, ..NodeLabel::new(node, parent, g, h) }
        };
        let mut meet = |node, g: f64| {
            if far.is_seen(node) && g + far.cost_and_parent(node).0 < self.best {
                (self.meeting, self.best) = (Some(node), g + far.cost_and_parent(node).0);
            }
        };
        let Some(node) = near.pop() else { return SearchProgress::Break(self.meeting) };
        let (g, parent) = near.cost_and_parent(node);
        observer.expand(|| state_of(node, parent, g));
        meet(node, g);
        let relax = |next, cost: f64| {
            if near.improves(next, g + cost) {
                let state = state_of(next, node, g + cost);
                near.push(state);
                observer.open(|| state);
                meet(next, g + cost);
            }
        };
        if is_backward {
            graph.predecessors(node, relax);
        } else {
            graph.successors(node, parent, relax);
        }
        SearchProgress::Continue(())
    }

    fn trace(&self, meeting: Node, route: &mut Vec<Node>) {
        let [forward, backward] = &*self.frontiers;
        route.extend(backward.ancestry(meeting).skip(1));
        route.reverse();
        route.extend(forward.ancestry(meeting));
    }
}
