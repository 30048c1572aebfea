//! Jump point search for the common case, in whole numbers: one goal and a consistent heuristic.

use super::{
    board::{Board, Packed},
    calendar::Calendar,
    graph::{Node, Observer, Progress, Search},
    jumps::{Jump, Jumps, Target},
    labels::Labels,
    units::{Factors, sighting},
};
use crate::grid::Cell;

/// A place in the trail.
type Turn = u32;

/// What queries reuse.
pub(super) struct Memory {
    labels: Labels,
    /// Cells with their parents.
    open: Calendar<(Packed, Turn)>,
    /// The expanded nodes in order, with their parents. The first is its own.
    trail: Vec<(Node, Turn)>,
}

impl Memory {
    pub fn new(board: &Board) -> Self {
        let cells = board.moves.len();
        Self {
            labels: Labels::new(cells),
            open: Calendar::new(cells),
            trail: Vec::with_capacity(cells),
        }
    }

    pub fn bytes(&self) -> usize {
        self.labels.bytes()
    }
}

pub(super) struct Jps<'a> {
    jumps: Jumps<'a>,
    memory: &'a mut Memory,
    factors: Factors,
    goal: Target,
}

impl<'a> Jps<'a> {
    pub fn start(
        jumps: Jumps<'a>,
        memory: &'a mut Memory,
        factors: Factors,
        from: Node,
        goal: Node,
    ) -> Self {
        let (cell, goal) = (jumps.board.cell(from), jumps.target(goal));
        let f = factors.estimate(cell, goal.cell);
        memory.labels.reset(from);
        memory.trail.clear();
        memory.open.reset(f);
        memory.open.push(f, (cell.into(), 0));
        Self { jumps, memory, factors, goal }
    }
}

impl Search for Jps<'_> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let Memory { labels, open, trail } = self.memory;
        let (board, estimate) =
            (self.jumps.board, |cell| self.factors.estimate(cell, self.goal.cell));
        let Some((packed, parent)) = open.pop() else { return Progress::Break(None) };
        let cell = Cell::from(packed);
        let node = board.node(cell);
        let Some((g, entered)) = labels.close(node) else { return Progress::Continue(()) };
        let turn = trail.len() as Turn;
        trail.push((node, parent));
        observer.expand(|| sighting(node, trail[parent as usize].0, g, estimate(cell)));
        if cell == self.goal.cell {
            return Progress::Break(Some(node));
        }
        let mut land = |Jump { to, heading, length }| {
            let (next, g) = (board.node(to), g + length);
            if labels.offer(next, g, heading) {
                open.push(g + estimate(to), (to.into(), turn));
                observer.open(|| sighting(next, node, g, estimate(to)));
            }
        };
        // No way from here is shorter than a clear jump to the goal.
        match self.jumps.to_target(cell, &self.goal) {
            Some(jump) => land(jump),
            None => self.jumps.onward(cell, (turn > 0).then_some(entered), land),
        }
        Progress::Continue(())
    }

    fn trace(&self, _end: Node, route: &mut Vec<Node>) {
        let trail = &self.memory.trail;
        let turns = std::iter::successors(Some(trail.len() - 1), |&turn| {
            (turn > 0).then(|| trail[turn].1 as usize)
        });
        route.extend(turns.map(|turn| trail[turn].0));
    }
}
