//! The cheapest paths to one cell from all others in an area, stored in a byte for each cell.

use std::collections::VecDeque;

use super::area::Area;
use crate::{
    grid::{Cell, Tiling},
    search::graph::{
        board::Board,
        heading::{OFFSETS, along, heading_of, headings},
    },
};

const ROOT: u8 = 8;
const UNREACHED: u8 = 9;

/// A cell's moves, each as the heading that has the same offset among squares. This lets the
/// hierarchy treat all tilings alike.
pub(crate) fn moves_by_offset(board: &Board, cell: Cell) -> u8 {
    let node = board.node(cell);
    let moves = board.moves[node as usize];
    if board.grid.tiling() == Tiling::Square {
        return moves;
    }
    let neighbours = headings(moves).map(board.around(node)).map(|next| board.cell(next));
    neighbours.fold(0, |set, next| set | 1 << heading_of(next.x - cell.x, next.y - cell.y))
}

pub(crate) struct PathTree {
    area: Area,
    /// For each cell, the heading of its next step.
    onward: Box<[u8]>,
}

impl PathTree {
    pub fn reaches(&self, cell: Cell) -> bool {
        self.area.contains(cell) && self.onward[self.area.index(cell)] != UNREACHED
    }

    /// The steps from `cell` to the root, each as the cell that it leaves and its heading. The tree
    /// must reach `cell`.
    #[inline]
    pub fn steps(&self, mut cell: Cell) -> impl Iterator<Item = (Cell, usize)> {
        std::iter::from_fn(move || {
            let heading = self.onward[self.area.index(cell)];
            (heading < ROOT).then(|| {
                let next = along(cell, heading.into(), 1);
                (std::mem::replace(&mut cell, next), heading.into())
            })
        })
    }

    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.onward.len()
    }
}

/// A copy of one area of the board, from which trees are built.
pub(crate) struct TreeBuilder {
    area: Area,
    /// For each cell, the moves that stay inside, and the cost of entering it by an even heading
    /// and by an odd one.
    ground: Vec<(u8, [f64; 2])>,
    /// Each cell's cost to the root of the last tree.
    costs: Vec<f64>,
    queue: VecDeque<(usize, f64)>,
}

impl TreeBuilder {
    pub fn new(board: &Board, area: Area) -> Self {
        let ground = area.cells().map(|cell| {
            let inside = headings(moves_by_offset(board, cell))
                .filter(|&heading| area.contains(along(cell, heading, 1)))
                .fold(0, |set, heading| set | 1 << heading);
            (inside, [0, 1].map(|heading| board.step_cost(board.node(cell), heading)))
        });
        Self { area, ground: ground.collect(), costs: Vec::new(), queue: VecDeque::new() }
    }

    /// Builds the tree to `root`. The queue is not sorted: in so small an area, correcting a cost
    /// now and then is quicker.
    pub fn grow(&mut self, root: Cell) -> PathTree {
        let Self { area, ground, costs, queue } = self;
        let strides = OFFSETS.map(|(dx, dy)| (dy * area.width() + dx) as isize);
        let mut onward = vec![UNREACHED; ground.len()].into_boxed_slice();
        costs.clear();
        costs.resize(ground.len(), f64::INFINITY);
        let root = area.index(root);
        (onward[root], costs[root]) = (ROOT, 0.0);
        queue.push_back((root, 0.0));
        while let Some((index, cost)) = queue.pop_front() {
            if cost > costs[index] {
                continue;
            }
            let (moves, entry) = ground[index];
            for heading in headings(moves) {
                let before = index.wrapping_add_signed(strides[heading]);
                let cost = cost + entry[heading % 2];
                if cost < costs[before] {
                    (onward[before], costs[before]) = ((heading as u8 + 4) % 8, cost);
                    queue.push_back((before, cost));
                }
            }
        }
        PathTree { area: *area, onward }
    }

    /// The cost from `cell` to the root of the last tree. It is infinite if there is no path.
    pub fn cost(&self, cell: Cell) -> f64 {
        self.costs[self.area.index(cell)]
    }
}
