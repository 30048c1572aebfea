//! The jump points of a board: the cells at which a cheapest path may have to turn.
//!
//! A jump stops at a jump point, and also at a cell from which a scan to the side would find one.

use super::bit_lines::BitLines;
use crate::{
    grid::Cell,
    search::graph::{board::Board, diagonals::Diagonals, heading::OFFSETS, node::Node},
    work::Budget,
};

/// How many cells are marked between two chances to pause.
const CELLS_PER_BATCH: usize = 1024;

/// What is known of one cell. Each field is a set of headings.
#[derive(Clone, Copy, Default)]
pub(crate) struct CellFlags {
    /// The headings in which the neighbour is open.
    around: u8,
    /// The cell is a jump point when it is entered by one of these headings.
    pub jump_points: u8,
    /// The headings in which a jump from this cell has somewhere to stop. No other heading is worth
    /// a scan.
    pub leads: u8,
}

pub(crate) struct JumpPoints {
    pub flags: Vec<CellFlags>,
    /// For each heading, the cells at which a jump stops.
    pub turns: BitLines,
    /// For each heading, the last cells before walls.
    pub ends: BitLines,
    /// For each heading, the headings in which a jump scans to the side as it goes.
    pub sides: [u8; 8],
    /// The headings whose jumps scan to the side.
    pub sweeping: u8,
    /// The headings worth leaving a cell by, indexed by the heading that entered it and by its open
    /// neighbours.
    onward: Box<[[u8; 256]; 8]>,
}

impl JumpPoints {
    pub async fn new(board: &Board, budget: &Budget) -> Self {
        let (grid, diagonals) = (&board.grid, board.diagonals);
        let mut jump_points = Self {
            flags: vec![CellFlags::default(); grid.cell_count()],
            turns: BitLines::new(grid.width(), grid.height()),
            ends: BitLines::new(grid.width(), grid.height()),
            sides: std::array::from_fn(|heading| natural(diagonals, heading) & !(1 << heading)),
            sweeping: if diagonals == Diagonals::Never { 0b0001_0001 } else { 0b1010_1010 },
            onward: Box::new(std::array::from_fn(|entered| {
                std::array::from_fn(|around| {
                    natural(diagonals, entered) | forced(diagonals, entered, around as u8)
                })
            })),
        };
        let open: Vec<Cell> = grid.cells().filter(|&cell| grid.is_open(cell)).collect();
        for &cell in &open {
            jump_points.flags[grid.index(cell)].around =
                OFFSETS.iter().rev().fold(0, |set, (dx, dy)| {
                    set << 1 | u8::from(grid.is_open(Cell::new(cell.x + dx, cell.y + dy)))
                });
            budget.spend(1).await;
        }
        // Marking a cell reads the marks of its sides' headings and of the cell ahead, so those are
        // marked first.
        for heading in [2, 6, 0, 4, 1, 3, 5, 7] {
            if (2..6).contains(&heading) {
                for batch in open.rchunks(CELLS_PER_BATCH) {
                    batch.iter().rev().for_each(|&cell| jump_points.mark(board, cell, heading));
                    budget.spend(batch.len()).await;
                }
            } else {
                for batch in open.chunks(CELLS_PER_BATCH) {
                    for &cell in batch {
                        jump_points.mark(board, cell, heading);
                    }
                    budget.spend(batch.len()).await;
                }
            }
        }
        jump_points
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.flags[..]) + self.turns.bytes() + self.ends.bytes()
    }

    /// The headings worth a jump from a node. `entered` is `None` at the start.
    #[inline]
    pub fn onward(&self, node: Node, entered: Option<usize>) -> u8 {
        let CellFlags { around, leads, .. } = self.flags[node as usize];
        entered.map_or(leads, |entered| leads & self.onward[entered][usize::from(around)])
    }

    fn mark(&mut self, board: &Board, cell: Cell, heading: usize) {
        let (node, bit, sides) = (board.node(cell), 1 << heading, self.sides[heading]);
        let mut flags = self.flags[node as usize];
        let forced = self.onward[heading][usize::from(flags.around)] & !(bit | sides);
        if forced & board.moves[node as usize] != 0 {
            flags.jump_points |= bit;
        }
        let is_stop = |flags: CellFlags| flags.jump_points & bit | flags.leads & sides != 0;
        if is_stop(flags) {
            self.turns.insert(cell, heading);
        }
        if board.can_move(node, heading) {
            let ahead = self.flags[board.neighbour(node, heading) as usize];
            flags.leads |= if is_stop(ahead) { bit } else { ahead.leads & bit };
        } else {
            self.ends.insert(cell, heading);
        }
        self.flags[node as usize] = flags;
    }
}

/// The natural neighbours: the headings in which a path goes on over open ground. Without
/// diagonals, a vertical jump takes their role and scans to both sides.
fn natural(diagonals: Diagonals, heading: usize) -> u8 {
    let relative: u8 = match diagonals {
        _ if heading % 2 == 1 => 0b1000_0011,
        Diagonals::Never if heading.is_multiple_of(4) => 0b0100_0101,
        _ => 1,
    };
    relative.rotate_left(heading as u32)
}

/// The forced neighbours: the headings to cells that an obstacle keeps the parent from reaching as
/// cheaply.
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
