//! Where jumps end: the cells at which a cheapest path may have to turn, worked out once for a map.

use super::bit_lines::BitLines;
use crate::{
    grid::Cell,
    search::graph::{board::Board, diagonals::Diagonals, heading::OFFSETS, node::Node},
    work::Budget,
};

/// How many cells are marked between two chances to pause.
const CELLS_PER_BATCH: usize = 1024;

/// What is known at a cell. Each field has a bit for each heading.
#[derive(Clone, Copy, Default)]
pub(crate) struct CellFlags {
    /// The open neighbours.
    around: u8,
    /// Entered this way, the cell is a jump point.
    pub jump_points: u8,
    /// Left this way, the cell has a stop ahead. No other way is worth a scan.
    pub leads: u8,
}

pub(crate) struct JumpPoints {
    pub flags: Vec<CellFlags>,
    /// Jump points, and the cells that have one to a side.
    pub turns: BitLines,
    /// The last cells before walls.
    pub ends: BitLines,
    /// For each heading, those that a jump looks along as it goes.
    pub sides: [u8; 8],
    /// The headings that have sides.
    pub sweeping: u8,
    /// By the heading entered by and the open neighbours: the headings worth leaving by.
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
        // A heading comes after its sides, and a cell after the one ahead of it.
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

    /// The headings worth a jump from a jump point, or from the start, which is not entered.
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

/// The headings that carry on from one over open ground. Without diagonals, a vertical jump plays
/// their part, and looks to both sides.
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
