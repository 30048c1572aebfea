//! A quicker A* for the most common query, with costs as integers and buckets as its open list.
//!
//! It needs one goal, squares that all cost the same, no portals, no turn penalty, and a consistent
//! heuristic with a weight of 1. The path is the cheapest.

use super::{
    observer::Observer,
    stepping::{Search, SearchProgress},
};
use crate::{
    grid::Cell,
    search::{
        graph::{
            board::{Board, PackedCell},
            heading::{OFFSETS, along, headings},
            integer_costs::{DIAGONAL_UNITS, IntegerHeuristic, state_in_cells, step_length},
            node::{Node, NodeLabel},
        },
        queues::{
            buckets::{Buckets, RING},
            labels::Labels,
        },
    },
};

const _: () =
    assert!(2 * DIAGONAL_UNITS < RING as u64, "one step raises F by up to twice its cost");

/// The memory that one query leaves for the next.
pub(crate) struct IntegerAStarMemory {
    labels: Labels,
    open: Buckets<PackedCell>,
    /// The moves worth trying from a cell, indexed by the heading that entered it and by its
    /// parent's moves. A cell that the parent can step to is left out, as it has been offered a
    /// cheaper path already.
    onward: Box<[[u8; 256]; 8]>,
}

impl IntegerAStarMemory {
    pub fn bytes(&self) -> usize {
        self.labels.bytes()
    }

    pub fn new(board: &Board) -> Self {
        let onward = |entered: usize, parent_moves: u8| {
            headings(u8::MAX).fold(0, |set, heading| {
                let offset = (
                    OFFSETS[entered].0 + OFFSETS[heading].0,
                    OFFSETS[entered].1 + OFFSETS[heading].1,
                );
                let is_served = offset == (0, 0)
                    || headings(parent_moves).any(|direct| OFFSETS[direct] == offset);
                set | u8::from(!is_served) << heading
            })
        };
        Self {
            labels: Labels::new(board.moves.len()),
            // A cell gets another entry for each better path to it.
            open: Buckets::new(4 * board.moves.len()),
            onward: Box::new(std::array::from_fn(|entered| {
                std::array::from_fn(|moves| onward(entered, moves as u8))
            })),
        }
    }
}

pub(crate) struct IntegerAStar<'a> {
    board: &'a Board,
    memory: &'a mut IntegerAStarMemory,
    endpoints: Endpoints,
}

#[derive(Clone, Copy)]
struct Endpoints {
    heuristic: IntegerHeuristic,
    from: Node,
    goal: Cell,
}

impl<'a> IntegerAStar<'a> {
    pub fn start(
        board: &'a Board,
        memory: &'a mut IntegerAStarMemory,
        heuristic: IntegerHeuristic,
        from: Node,
        goal: Node,
    ) -> Self {
        let (cell, goal) = (board.cell(from), board.cell(goal));
        let f = heuristic.estimate(cell, goal);
        memory.labels.reset(from);
        memory.open.reset(f);
        memory.open.push(f, cell.into());
        Self { board, memory, endpoints: Endpoints { heuristic, from, goal } }
    }
}

impl Endpoints {
    #[inline]
    fn parent(self, board: &Board, labels: &Labels, node: Node) -> Option<Node> {
        let (_, entered) = labels.cost_and_heading(node);
        (node != self.from).then(|| board.along(node, entered, -1))
    }

    fn state(self, board: &Board, labels: &Labels, node: Node) -> NodeLabel {
        let (g, _) = labels.cost_and_heading(node);
        let h = self.heuristic.estimate(board.cell(node), self.goal);
        state_in_cells(node, self.parent(board, labels, node).unwrap_or(node), g, h)
    }

    /// The board and the memory are arguments, which tells the compiler that they do not overlap.
    #[inline]
    fn advance(
        self,
        board: &Board,
        memory: &mut IntegerAStarMemory,
        observer: &mut impl Observer,
    ) -> SearchProgress {
        let IntegerAStarMemory { labels, open, onward } = memory;
        let Some(cell) = open.pop().map(Cell::from) else { return SearchProgress::Break(None) };
        let node = board.node(cell);
        let Some((g, entered)) = labels.close(node) else { return SearchProgress::Continue(()) };
        observer.expand(|| self.state(board, labels, node));
        if cell == self.goal {
            return SearchProgress::Break(Some(node));
        }
        let mut moves = board.moves[node as usize];
        if node != self.from {
            let parent = board.along(node, entered, -1);
            moves &= onward[entered][usize::from(board.moves[parent as usize])];
        }
        for heading in headings(moves) {
            let (next, g) = (board.neighbour(node, heading), g + step_length(heading));
            if labels.offer(next, g, heading) {
                let cell = along(cell, heading, 1);
                open.push(g + self.heuristic.estimate(cell, self.goal), cell.into());
                observer.open(|| self.state(board, labels, next));
            }
        }
        SearchProgress::Continue(())
    }
}

impl Search for IntegerAStar<'_> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> SearchProgress {
        self.endpoints.advance(self.board, self.memory, observer)
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        let parent = |&node: &Node| self.endpoints.parent(self.board, &self.memory.labels, node);
        route.extend(std::iter::successors(Some(end), parent));
    }
}
