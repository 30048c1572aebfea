//! Theta*: A* in which a cell may take its parent's parent, if a straight line joins them.

use std::cmp::Ordering;

use super::{
    Diagonals,
    board::{Board, distance, heading_of},
    frontier::Frontier,
    graph::{Graph, Node, Observer, Progress, Search, Sighting},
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
                + distance(board.cell(parent), board.cell(next)) * board.cost(next);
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

/// Whether the line between two cells' centres crosses no wall, and enters only ground of one cost.
fn is_in_sight(board: &Board, from: Node, to: Node) -> bool {
    let (start, end) = (board.cell(from), board.cell(to));
    let (dx, dy) = (end.x - start.x, end.y - start.y);
    let (across, down) = (heading_of(dx, 0), heading_of(0, dy));
    let (mut node, mut columns, mut rows) = (from, 0, 0);
    while node != to {
        let crossing = ((2 * columns + 1) * dy.abs()).cmp(&((2 * rows + 1) * dx.abs()));
        columns += i32::from(crossing.is_le());
        rows += i32::from(crossing.is_ge());
        let heading = match crossing {
            Ordering::Less => across,
            Ordering::Greater => down,
            Ordering::Equal => heading_of(dx, dy),
        };
        let can_pass = if crossing.is_eq() && board.diagonals == Diagonals::Never {
            [(across, down), (down, across)].into_iter().all(|(first, second)| {
                board.can_move(node, first) && board.can_move(board.neighbour(node, first), second)
            })
        } else {
            board.can_move(node, heading)
        };
        node = board.neighbour(node, heading);
        if !can_pass || board.cost(node).total_cmp(&board.cost(to)).is_ne() {
            return false;
        }
    }
    true
}
