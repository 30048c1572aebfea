//! Jump point search: A* over only the cells where a cheapest path may have to turn.
//!
//! Rows and columns are kept as bits, so a straight jump tests 64 cells at a time.

use super::{
    Diagonals,
    board::{Board, DIAGONAL, OFFSETS, heading_of, headings},
    graph::{Graph, Node},
    walk::Walk,
};
use crate::grid::Cell;

/// What jump point search knows of a board.
pub(super) struct Stops {
    /// For each straight heading, a bit for each cell where a jump ends: before a wall, or where a
    /// turn is forced. Cells lie in the order in which that heading passes them.
    bits: [Vec<u64>; 4],
    /// For each cell, a bit for each heading that comes to a jump point there.
    jump_points: Vec<u8>,
    /// For each cell, a bit for each open neighbour.
    around: Vec<u8>,
    /// By the heading entered by and the open neighbours: the headings worth leaving by.
    onward: Box<[[u8; 256]; 8]>,
    width: i32,
    height: i32,
}

impl Stops {
    pub fn new(board: &Board) -> Self {
        let grid = &board.grid;
        let around = |cell: Cell| {
            OFFSETS.iter().rev().fold(0, |set, (dx, dy)| {
                set << 1 | u8::from(grid.is_open(Cell::new(cell.x + dx, cell.y + dy)))
            })
        };
        let mut stops = Self {
            bits: std::array::from_fn(|_| vec![0; grid.cell_count().div_ceil(64)]),
            jump_points: vec![0; grid.cell_count()],
            around: grid
                .cells()
                .map(|cell| if grid.is_open(cell) { around(cell) } else { 0 })
                .collect(),
            onward: Box::new(std::array::from_fn(|entered| {
                std::array::from_fn(|around| {
                    natural(board.diagonals, entered)
                        | forced(board.diagonals, entered, around as u8)
                })
            })),
            width: grid.width(),
            height: grid.height(),
        };
        for cell in grid.cells().filter(|&cell| grid.is_open(cell)) {
            stops.mark(board, board.node(cell), false);
        }
        stops
    }

    pub fn bytes(&self) -> usize {
        4 * size_of_val(&self.bits[0][..]) + self.jump_points.len() + self.around.len()
    }

    /// Works out which jumps end in an open cell. All do at a goal.
    pub fn mark(&mut self, board: &Board, node: Node, is_goal: bool) {
        let (index, cell) = (node as usize, board.cell(node));
        let jump_points = (0..8).fold(0, |set, heading| {
            let turns = self.onward[heading][usize::from(self.around[index])]
                & !natural(board.diagonals, heading);
            set | u8::from(is_goal || turns & board.moves[index] != 0) << heading
        });
        self.jump_points[index] = jump_points;
        for heading in [0, 2, 4, 6] {
            let stops = jump_points >> heading & 1 != 0 || !board.can_move(node, heading);
            let place = self.place(cell, heading);
            let word = &mut self.bits[heading / 2][place / 64];
            *word = *word & !(1 << (place % 64)) | u64::from(stops) << (place % 64);
        }
    }

    #[inline]
    fn place(&self, cell: Cell, heading: usize) -> usize {
        let forward = if heading & 2 == 0 {
            cell.x * self.height + cell.y
        } else {
            cell.y * self.width + cell.x
        };
        (if matches!(heading, 2 | 4) { forward } else { self.width * self.height - 1 - forward })
            as usize
    }

    /// The steps to the next stop. The first step must be possible.
    #[inline]
    fn scan(&self, cell: Cell, heading: usize) -> i32 {
        let (bits, origin) = (&self.bits[heading / 2], self.place(cell, heading));
        let mut place = origin + 1;
        loop {
            let ahead = bits[place / 64] >> (place % 64);
            if ahead != 0 {
                return (place - origin) as i32 + ahead.trailing_zeros() as i32;
            }
            place = (place | 63) + 1;
        }
    }
}

/// The headings that carry on from one over open ground. Without diagonals, a vertical jump plays
/// their part, and looks to both sides.
#[inline]
fn natural(diagonals: Diagonals, heading: usize) -> u8 {
    let relative: u8 = match diagonals {
        _ if heading % 2 == 1 => 0b1000_0011,
        Diagonals::Never if heading.is_multiple_of(4) => 0b0100_0101,
        _ => 1,
    };
    relative.rotate_left(heading as u32)
}

/// The headings to neighbours which an obstacle keeps the parent from reaching as cheaply.
fn forced(diagonals: Diagonals, heading: usize, around: u8) -> u8 {
    [1, 7].into_iter().fold(0, |set, side| {
        let turned = |eighths: usize| 1u8 << ((heading + side * eighths) % 8);
        let is_open = |eighths| around & turned(eighths) != 0;
        let cuts_corners = matches!(diagonals, Diagonals::OneCorner | Diagonals::Always);
        set | match (cuts_corners, heading % 2 == 1) {
            (false, false) if is_open(2) && !is_open(3) => turned(1) | turned(2),
            (true, false) if !is_open(2) => turned(1),
            (true, true) if !is_open(3) => turned(2),
            _ => 0,
        }
    })
}

/// The graph of jumps. Its goals must be marked in `stops`.
pub(super) struct Jumps<'a> {
    pub walk: Walk<'a>,
    pub stops: &'a Stops,
}

impl Jumps<'_> {
    #[inline]
    fn is_jump_point(&self, node: Node, heading: usize) -> bool {
        self.stops.jump_points[node as usize] >> heading & 1 != 0
    }

    /// The steps to the next jump point in a row or column.
    #[inline]
    fn jump(&self, node: Node, cell: Cell, heading: usize) -> Option<i32> {
        let board = self.walk.board;
        let steps = board.can_move(node, heading).then(|| self.stops.scan(cell, heading))?;
        self.is_jump_point(board.along(node, heading, steps), heading).then_some(steps)
    }

    /// The steps to the next cell that is a jump point, or has one to either of two sides.
    #[inline]
    fn sweep(
        &self,
        mut node: Node,
        mut cell: Cell,
        heading: usize,
        sides: [usize; 2],
    ) -> Option<i32> {
        let (board, (dx, dy)) = (self.walk.board, OFFSETS[heading]);
        let mut steps = 0;
        while board.can_move(node, heading) {
            (node, cell) = (board.neighbour(node, heading), Cell::new(cell.x + dx, cell.y + dy));
            steps += 1;
            if self.is_jump_point(node, heading)
                || sides.iter().any(|&side| self.jump(node, cell, side).is_some())
            {
                return Some(steps);
            }
        }
        None
    }
}

impl Graph for Jumps<'_> {
    fn node_count(&self) -> usize {
        self.walk.node_count()
    }

    #[inline]
    fn successors(&self, node: Node, parent: Node, mut edge: impl FnMut(Node, f64)) {
        let board = self.walk.board;
        let (cell, before) = (board.cell(node), board.cell(parent));
        let mut moves = board.moves[node as usize];
        if parent != node {
            let entered = heading_of(cell.x - before.x, cell.y - before.y);
            moves &= self.stops.onward[entered][usize::from(self.stops.around[node as usize])];
        }
        for heading in headings(moves) {
            let steps = match heading {
                1 => self.sweep(node, cell, 1, [0, 2]),
                3 => self.sweep(node, cell, 3, [2, 4]),
                5 => self.sweep(node, cell, 5, [4, 6]),
                7 => self.sweep(node, cell, 7, [6, 0]),
                0 | 4 if board.diagonals == Diagonals::Never => {
                    self.sweep(node, cell, heading, [2, 6])
                }
                _ => self.jump(node, cell, heading),
            };
            if let Some(steps) = steps {
                edge(
                    board.along(node, heading, steps),
                    f64::from(steps) * [1.0, DIAGONAL][heading % 2],
                );
            }
        }
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        self.walk.estimate(node)
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.walk.is_goal(node)
    }
}
