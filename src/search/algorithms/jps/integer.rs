//! A quicker jump point search for the most common query, with costs as integers.
//!
//! Beside what every jump point search needs, it needs one goal and a consistent heuristic with a
//! weight of 1.

use super::jumps::{Jump, JumpGoal, Jumps};
use crate::{
    grid::Cell,
    search::{
        algorithms::{
            observer::Observer,
            stepping::{Search, SearchProgress},
        },
        graph::{
            board::{Board, PackedCell},
            integer_costs::{IntegerHeuristic, state_in_cells},
            node::Node,
        },
        prepared::jump_points::JumpPoints,
        queues::{labels::Labels, paged_buckets::PagedBuckets},
    },
};

/// An index into [`JpsMemory::expanded`].
type ExpansionIndex = u32;

/// Labels lie in strips this many cells wide, so that cells above each other share a cache line.
const STRIP: u32 = 4;

/// An entry of the open list.
#[derive(Clone, Copy)]
struct OpenEntry {
    cell: PackedCell,
    parent: ExpansionIndex,
    /// The headings to jump along. They are read when the cell is opened, so that the cache miss
    /// overlaps the one for the cell's label.
    onward: u8,
}

/// The memory that one query leaves for the next.
pub(crate) struct JpsMemory {
    labels: Labels,
    open: PagedBuckets<OpenEntry>,
    /// The expanded nodes in order, each with its parent. The first is its own parent.
    expanded: Vec<(Node, ExpansionIndex)>,
}

impl JpsMemory {
    pub fn new(board: &Board) -> Self {
        let cells = board.moves.len();
        Self {
            labels: Labels::new(cells + (STRIP as usize - 1) * board.grid.height() as usize),
            open: PagedBuckets::new(cells),
            expanded: Vec::with_capacity(cells),
        }
    }

    pub fn bytes(&self) -> usize {
        self.labels.bytes()
    }
}

pub(crate) struct Jps<'a> {
    jumps: Jumps<'a>,
    memory: &'a mut JpsMemory,
    heuristic: IntegerHeuristic,
    goal: JumpGoal,
}

impl<'a> Jps<'a> {
    pub fn start(
        jumps: Jumps<'a>,
        memory: &'a mut JpsMemory,
        heuristic: IntegerHeuristic,
        from: Node,
        goal: Node,
    ) -> Self {
        let (cell, goal) = (jumps.board.cell(from), jumps.target(goal));
        let f = heuristic.estimate(cell, goal.cell);
        memory.labels.reset(slot(jumps.board, cell));
        memory.expanded.clear();
        memory.open.reset(f);
        memory.open.push(
            f,
            OpenEntry {
                cell: cell.into(),
                parent: 0,
                onward: jumps.jump_points.onward(from, None),
            },
        );
        Self { jumps, memory, heuristic, goal }
    }
}

impl Search for Jps<'_> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        let Jumps { board, jump_points } = self.jumps;
        advance(board, jump_points, self.memory, (self.heuristic, &self.goal), observer)
    }

    fn trace(&self, _end: Node, route: &mut Vec<Node>) {
        let expanded = &self.memory.expanded;
        let indices = std::iter::successors(Some(expanded.len() - 1), |&index| {
            (index > 0).then(|| expanded[index].1 as usize)
        });
        route.extend(indices.map(|index| expanded[index].0));
    }
}

/// The tables and the memory are arguments, which tells the compiler that they do not overlap.
#[inline]
fn advance(
    board: &Board,
    jump_points: &JumpPoints,
    memory: &mut JpsMemory,
    (heuristic, goal): (IntegerHeuristic, &JumpGoal),
    observer: &mut impl Observer,
) -> SearchProgress {
    let JpsMemory { labels, open, expanded } = memory;
    let (jumps, estimate) =
        (Jumps { board, jump_points }, |cell| heuristic.estimate(cell, goal.cell));
    let Some(OpenEntry { cell, parent, onward }) = open.pop() else {
        return SearchProgress::Break(None);
    };
    let cell = Cell::from(cell);
    let Some((g, _)) = labels.close(slot(board, cell)) else { return SearchProgress::Continue(()) };
    let node = board.node(cell);
    let index = expanded.len() as ExpansionIndex;
    expanded.push((node, parent));
    observer.expand(|| state_in_cells(node, expanded[parent as usize].0, g, estimate(cell)));
    if cell == goal.cell {
        return SearchProgress::Break(Some(node));
    }
    let mut land = |Jump { to, heading, length }| {
        let (next, g) = (board.node(to), g + length);
        let onward = jump_points.onward(next, Some(heading));
        if labels.offer(slot(board, to), g, heading) {
            open.push(g + estimate(to), OpenEntry { cell: to.into(), parent: index, onward });
            observer.open(|| state_in_cells(next, node, g, estimate(to)));
        }
    };
    // No way from here is shorter than a clear jump to the goal.
    match jumps.to_target(cell, goal) {
        Some(jump) => land(jump),
        None => jumps.along(cell, onward, land),
    }
    SearchProgress::Continue(())
}

/// The index of a cell's label.
#[inline]
fn slot(board: &Board, cell: Cell) -> Node {
    let (x, y) = (cell.x as u32, cell.y as u32);
    (x / STRIP * board.grid.height() as u32 + y) * STRIP + x % STRIP
}
