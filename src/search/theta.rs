//! Theta*: A* in which a cell may take its parent's parent, if a straight line joins them.

use super::{
    Heuristic,
    frontier::Frontier,
    graph::{Graph, Node, Observer, Progress, Search, Sighting},
    sight::is_in_sight,
    span::span,
    walk::Walk,
};

pub(super) struct Theta<'a> {
    walk: &'a Walk<'a>,
    frontier: &'a mut Frontier,
}

impl<'a> Theta<'a> {
    pub fn start(walk: &'a Walk<'a>, frontier: &'a mut Frontier, from: Node) -> Self {
        frontier.reset(walk.node_count());
        frontier.push(Sighting::new(from, from, 0.0, walk.estimate(from)));
        Self { walk, frontier }
    }
}

impl Search for Theta<'_> {
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let Self { walk, frontier } = self;
        let Some(node) = frontier.pop() else { return Progress::Break(None) };
        let (g, parent) = frontier.way(node);
        observer.expand(|| Sighting::new(node, parent, g, walk.estimate(node)));
        if walk.is_goal(node) {
            return Progress::Break(Some(node));
        }
        walk.successors(node, parent, |next, cost| {
            if frontier.is_closed(next) {
                return;
            }
            let board = walk.board;
            let direct = frontier.way(parent).0
                + span(
                    board.grid.tiling(),
                    Heuristic::Euclidean,
                    board.cell(parent),
                    board.cell(next),
                ) * board.cost(next);
            // The margin lets a straight run count as one line despite rounding.
            let cuts_short = direct <= (g + cost) * (1.0 + 1e-10)
                && frontier.improves(next, direct)
                && is_in_sight(board, parent, next);
            let (via, g) = if cuts_short { (parent, direct) } else { (node, g + cost) };
            if frontier.improves(next, g) {
                let sighting = Sighting::new(next, via, g, walk.estimate(next));
                frontier.push(sighting);
                observer.open(|| sighting);
            }
        });
        Progress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(self.frontier.ancestry(end));
    }
}
