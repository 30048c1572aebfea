//! Theta*: A* in which a cell may take its parent's parent as its own, if a straight line joins
//! them.
//!
//! It needs a grid, of any tiling, and no turn penalty. The path lists only its corners. It is not
//! always the shortest any-angle path.

use super::{
    observer::Observer,
    stepping::{Search, SearchProgress},
};
use crate::search::{
    graph::{
        distance::distance,
        grid_graph::GridGraph,
        heuristic::Heuristic,
        line_of_sight::has_line_of_sight,
        node::{Node, NodeLabel},
        traits::Graph,
    },
    queues::frontier::Frontier,
};

pub(crate) struct Theta<'a> {
    grid_graph: &'a GridGraph<'a>,
    frontier: &'a mut Frontier,
}

impl<'a> Theta<'a> {
    pub fn start(grid_graph: &'a GridGraph<'a>, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(grid_graph.node_count());
        frontier.push(NodeLabel::new(from, from, 0.0, grid_graph.estimate(from)));
        Self { grid_graph, frontier }
    }
}

impl Search for Theta<'_> {
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Self { grid_graph, frontier } = self;
        let Some(node) = frontier.pop() else { return SearchProgress::Break(None) };
        let (g, parent) = frontier.cost_and_parent(node);
        observer.expand(|| NodeLabel::new(node, parent, g, grid_graph.estimate(node)));
        if grid_graph.is_goal(node) {
            return SearchProgress::Break(Some(node));
        }
        grid_graph.successors(node, parent, |next, cost| {
            if frontier.is_closed(next) {
                return;
            }
            let board = grid_graph.board;
            let direct = frontier.cost_and_parent(parent).0
                + distance(
                    board.grid.tiling(),
                    Heuristic::Euclidean,
                    board.cell(parent),
                    board.cell(next),
                ) * board.cost(next);
            // The margin lets a straight run count as one line despite rounding.
            let cuts_short = direct <= (g + cost) * (1.0 + 1e-10)
                && frontier.improves(next, direct)
                && has_line_of_sight(board, parent, next);
            let (via, g) = if cuts_short { (parent, direct) } else { (node, g + cost) };
            if frontier.improves(next, g) {
                let state = NodeLabel::new(next, via, g, grid_graph.estimate(next));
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
