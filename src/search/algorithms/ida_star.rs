//! IDA*: rounds of depth-first search under a rising bound on F.
//!
//! It works on any graph whose costs are not negative. The path is the cheapest if the heuristic
//! never overestimates.
//!
//! It differs from the textbook in two ways, without which it would not finish on grids. It
//! remembers the best path to each node, so that it does not walk loops. And it raises the bound
//! faster while rounds find little that is new. Such a bound may be above the cheapest cost, so a
//! round goes on after it has found a goal, until nothing cheaper is left.

use std::cmp::Reverse;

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

pub(crate) struct Ida<'a, G> {
    graph: &'a G,
    frontier: &'a mut Frontier,
    from: Node,
    bound: f64,
    /// How far the bound lies above the lowest F that the last round cut off.
    slack: f64,
    /// The lowest F that this round has cut off.
    lowest_cut: f64,
    /// How many nodes this round has seen for the first time.
    discovered: usize,
    /// How many better paths to known nodes this round has found.
    corrected: usize,
    expanded: usize,
    goal: Option<Node>,
    /// The cost of the path to `goal`.
    best: f64,
}

impl<'a, G: Graph> Ida<'a, G> {
    pub fn start(graph: &'a G, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(graph.node_count());
        frontier.label(from, from, 0.0);
        frontier.queue.push_back((from, 0.0));
        Self {
            graph,
            frontier,
            from,
            bound: graph.estimate(from),
            slack: 0.0,
            lowest_cut: f64::INFINITY,
            discovered: 0,
            corrected: 0,
            expanded: 0,
            goal: None,
            best: f64::INFINITY,
        }
    }

    fn begin_round(&mut self) {
        // Too little slack repeats the same round, and too much sends the search on detours.
        if self.corrected * 2 > self.expanded {
            self.slack /= 2.0;
        } else if self.discovered * 8 < self.expanded {
            self.slack = (self.slack * 2.0).max(self.lowest_cut - self.bound);
        }
        self.bound = self.lowest_cut + self.slack;
        self.lowest_cut = f64::INFINITY;
        (self.discovered, self.corrected, self.expanded) = (0, 0, 0);
        self.frontier.queue.push_back((self.from, 0.0));
    }

    /// Pushes the successors whose best path leads through `node`, with the lowest F on top.
    fn stack_children(&mut self, node: Node, observer: &mut impl Observer) {
        let Self { graph, frontier, .. } = self;
        let (g, parent) = frontier.cost_and_parent(node);
        let below = frontier.queue.len();
        graph.successors(node, parent, |next, cost| {
            if frontier.improves(next, g + cost) {
                *if frontier.is_seen(next) { &mut self.corrected } else { &mut self.discovered } +=
                    1;
                frontier.label(next, node, g + cost);
            } else if next == node || frontier.cost_and_parent(next).1 != node {
                return;
            }
            let entry = (next, frontier.cost_and_parent(next).0);
            let f = entry.1 + graph.estimate(next);
            if f > self.bound {
                self.lowest_cut = self.lowest_cut.min(f);
            } else if !frontier.queue.range(below..).any(|&stacked| stacked == entry) {
                frontier.queue.push_back(entry);
                observer.open(|| NodeLabel::new(next, node, entry.1, graph.estimate(next)));
            }
        });
        frontier.queue.make_contiguous()[below..].sort_unstable_by_key(|&(next, g)| {
            Reverse(((g + graph.estimate(next)).to_bits(), Reverse(g.to_bits())))
        });
    }
}

impl<G: Graph> Search for Ida<'_, G> {
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Some((node, stacked_g)) = self.frontier.queue.pop_back() else {
            if self.goal.is_some() || self.lowest_cut.is_infinite() {
                return SearchProgress::Break(self.goal);
            }
            self.begin_round();
            observer.restart();
            return SearchProgress::Continue(());
        };
        let (g, parent) = self.frontier.cost_and_parent(node);
        let state = NodeLabel::new(node, parent, g, self.graph.estimate(node));
        if stacked_g <= g && state.order < self.best {
            self.expanded += 1;
            observer.expand(|| state);
            if self.graph.is_goal(node) {
                (self.goal, self.best) = (Some(node), g);
            } else {
                self.stack_children(node, observer);
            }
        }
        SearchProgress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
