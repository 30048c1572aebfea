//! Jump point search for the common case, in whole numbers: one goal and a consistent heuristic.

use super::{
    board::{Board, Packed},
    calendar::Calendar,
    graph::{Node, Observer, Progress, Search},
    jumps::{Jump, Jumps, Target},
    labels::Labels,
    stops::Stops,
    units::{Factors, sighting},
};
use crate::grid::Cell;

/// A place in the trail.
type Turn = u32;

/// Labels lie in strips this many cells wide, so that cells above each other share a cache line.
const STRIP: u32 = 4;

/// An entry of the open list.
#[derive(Clone, Copy)]
struct Open {
    cell: Packed,
    parent: Turn,
    /// Read when the cell is opened, so that this wait for memory overlaps that for its label.
    onward: u8,
}

/// What queries reuse.
pub(super) struct Memory {
    labels: Labels,
    open: Calendar<Open>,
    /// The expanded nodes in order, with their parents. The first is its own.
    trail: Vec<(Node, Turn)>,
}

impl Memory {
    pub fn new(board: &Board) -> Self {
        let cells = board.moves.len();
        Self {
            labels: Labels::new(cells + (STRIP as usize - 1) * board.grid.height() as usize),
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
        memory.labels.reset(slot(jumps.board, cell));
        memory.trail.clear();
        memory.open.reset(f);
        memory
            .open
            .push(f, Open { cell: cell.into(), parent: 0, onward: jumps.stops.onward(from, None) });
        Self { jumps, memory, factors, goal }
    }
}

impl Search for Jps<'_> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let Jumps { board, stops } = self.jumps;
        advance(board, stops, self.memory, (self.factors, &self.goal), observer)
    }

    fn trace(&self, _end: Node, route: &mut Vec<Node>) {
        let trail = &self.memory.trail;
        let turns = std::iter::successors(Some(trail.len() - 1), |&turn| {
            (turn > 0).then(|| trail[turn].1 as usize)
        });
        route.extend(turns.map(|turn| trail[turn].0));
    }
}

/// The tables and the memory are arguments, which tells the compiler that they do not overlap.
#[inline]
fn advance(
    board: &Board,
    stops: &Stops,
    memory: &mut Memory,
    (factors, goal): (Factors, &Target),
    observer: &mut impl Observer,
) -> Progress {
    let Memory { labels, open, trail } = memory;
    let (jumps, estimate) = (Jumps { board, stops }, |cell| factors.estimate(cell, goal.cell));
    let Some(Open { cell, parent, onward }) = open.pop() else { return Progress::Break(None) };
    let cell = Cell::from(cell);
    let Some((g, _)) = labels.close(slot(board, cell)) else { return Progress::Continue(()) };
    let node = board.node(cell);
    let turn = trail.len() as Turn;
    trail.push((node, parent));
    observer.expand(|| sighting(node, trail[parent as usize].0, g, estimate(cell)));
    if cell == goal.cell {
        return Progress::Break(Some(node));
    }
    let mut land = |Jump { to, heading, length }| {
        let (next, g) = (board.node(to), g + length);
        let onward = stops.onward(next, Some(heading));
        if labels.offer(slot(board, to), g, heading) {
            open.push(g + estimate(to), Open { cell: to.into(), parent: turn, onward });
            observer.open(|| sighting(next, node, g, estimate(to)));
        }
    };
    // No way from here is shorter than a clear jump to the goal.
    match jumps.to_target(cell, goal) {
        Some(jump) => land(jump),
        None => jumps.along(cell, onward, land),
    }
    Progress::Continue(())
}

/// Where a cell's label is.
#[inline]
fn slot(board: &Board, cell: Cell) -> Node {
    let (x, y) = (cell.x as u32, cell.y as u32);
    (x / STRIP * board.grid.height() as u32 + y) * STRIP + x % STRIP
}
