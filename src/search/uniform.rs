//! A* for the common case, in whole numbers: one goal, plain ground and a consistent heuristic.

use super::{
    Diagonals, Heuristic,
    board::{Board, OFFSETS, headings},
    buckets::{Buckets, RING},
    graph::{Node, Observer, Progress, Search, Sighting},
};
use crate::grid::Cell;

/// Their ratio is within 0.0000004 of √2.
const STRAIGHT: u64 = 985;
const DIAGONAL: u64 = 1393;
const _: () = assert!(2 * DIAGONAL < RING as u64, "one step raises F by up to twice its cost");

// A label holds, from the top: the query's stamp, G, a bit while open, and the heading entered by.
// Stamps count down, so one comparison tells whether a way is the first or better.
const STAMP: u64 = 1 << 40;
const G_SHIFT: u32 = 4;
const OPEN: u64 = 1 << 3;

/// A heuristic as its factors on the longer and the shorter side of the box to the goal.
#[derive(Clone, Copy)]
pub(super) struct Factors(u64, u64);

impl Factors {
    /// `None` unless it is consistent in whole numbers.
    pub fn of(heuristic: Heuristic, diagonals: Diagonals) -> Option<Self> {
        match heuristic {
            Heuristic::Manhattan if diagonals == Diagonals::Never => Some(Self(STRAIGHT, STRAIGHT)),
            Heuristic::Octile => Some(Self(STRAIGHT, DIAGONAL - STRAIGHT)),
            Heuristic::Chebyshev => Some(Self(STRAIGHT, 0)),
            Heuristic::Zero => Some(Self(0, 0)),
            Heuristic::Manhattan | Heuristic::Euclidean => None,
        }
    }
}

/// What queries reuse.
pub(super) struct Memory {
    labels: Vec<u64>,
    stamp: u64,
    open: Buckets,
    /// By the heading entered by and the parent's moves: the moves to cells that the parent
    /// cannot step to. It has offered the others a cheaper way already.
    onward: Box<[[u8; 256]; 8]>,
}

impl Memory {
    pub fn bytes(&self) -> usize {
        size_of_val(&self.labels[..])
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
            labels: vec![u64::MAX; board.moves.len()],
            stamp: u64::MAX / STAMP,
            open: Buckets::new(board.moves.len()),
            onward: Box::new(std::array::from_fn(|entered| {
                std::array::from_fn(|moves| onward(entered, moves as u8))
            })),
        }
    }
}

pub(super) struct Uniform<'a> {
    board: &'a Board,
    memory: &'a mut Memory,
    factors: Factors,
    from: Node,
    goal: Cell,
}

impl<'a> Uniform<'a> {
    pub fn start(
        board: &'a Board,
        memory: &'a mut Memory,
        factors: Factors,
        from: Node,
        goal: Node,
    ) -> Self {
        if memory.stamp == 0 {
            *memory = Memory::new(board);
        }
        memory.stamp -= 1;
        memory.labels[from as usize] = (memory.stamp * STAMP) | OPEN;
        let search = Self { board, memory, factors, from, goal: board.cell(goal) };
        let cell = board.cell(from);
        let f = search.estimate(cell);
        search.memory.open.reset(f);
        search.memory.open.push(f, pack(cell));
        search
    }

    #[inline]
    fn estimate(&self, cell: Cell) -> u64 {
        let (dx, dy) = (cell.x.abs_diff(self.goal.x), cell.y.abs_diff(self.goal.y));
        self.factors.0 * u64::from(dx.max(dy)) + self.factors.1 * u64::from(dx.min(dy))
    }

    #[inline]
    fn parent(&self, node: Node) -> Option<Node> {
        let entered = self.memory.labels[node as usize] % OPEN;
        (node != self.from).then(|| self.board.along(node, entered as usize, -1))
    }

    fn sighting(&self, node: Node) -> Sighting {
        let g = (self.memory.labels[node as usize] % STAMP) >> G_SHIFT;
        let h = self.estimate(self.board.cell(node));
        let in_cells = |cost| cost as f64 / STRAIGHT as f64;
        Sighting::new(node, self.parent(node).unwrap_or(node), in_cells(g), in_cells(h))
            .ordered(in_cells(g + h))
    }
}

impl Search for Uniform<'_> {
    #[inline]
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let Some(packed) = self.memory.open.pop() else { return Progress::Break(None) };
        let cell = Cell::new((packed & 0xffff) as i32, (packed >> 16) as i32);
        let node = self.board.node(cell);
        let label = self.memory.labels[node as usize];
        if label & OPEN == 0 {
            return Progress::Continue(());
        }
        self.memory.labels[node as usize] = label & !OPEN;
        observer.expand(|| self.sighting(node));
        if cell == self.goal {
            return Progress::Break(Some(node));
        }
        let mut moves = self.board.moves[node as usize];
        if let Some(parent) = self.parent(node) {
            moves &= self.memory.onward[(label % OPEN) as usize]
                [usize::from(self.board.moves[parent as usize])];
        }
        for heading in headings(moves) {
            let next = self.board.neighbour(node, heading);
            let offer = ((label >> G_SHIFT) + [STRAIGHT, DIAGONAL][heading % 2]) << G_SHIFT;
            let known = &mut self.memory.labels[next as usize];
            if offer | (2 * OPEN - 1) < *known {
                *known = offer | OPEN | heading as u64;
                let cell = Cell::new(cell.x + OFFSETS[heading].0, cell.y + OFFSETS[heading].1);
                let f = ((offer % STAMP) >> G_SHIFT) + self.estimate(cell);
                self.memory.open.push(f, pack(cell));
                observer.open(|| self.sighting(next));
            }
        }
        Progress::Continue(())
    }

    fn trace(&self, end: Node, route: &mut Vec<Node>) {
        route.extend(std::iter::successors(Some(end), |&node| self.parent(node)));
    }
}

/// The open list holds cells, because finding the cell of a node takes a division.
fn pack(cell: Cell) -> u32 {
    (cell.y << 16 | cell.x) as u32
}
