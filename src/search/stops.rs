//! Where jumps end: the cells at which a cheapest path may have to turn, worked out once for a map.

use super::{
    Diagonals,
    board::{Board, OFFSETS},
    graph::Node,
    lines::Lines,
};
use crate::grid::Cell;

/// What is known at a cell. Each field has a bit for each heading.
#[derive(Clone, Copy, Default)]
pub(super) struct Sign {
    /// The open neighbours.
    around: u8,
    /// Entered this way, the cell is a jump point.
    pub jump_points: u8,
    /// Left this way, the cell has a stop ahead. No other way is worth a scan.
    pub leads: u8,
}

pub(super) struct Stops {
    pub signs: Vec<Sign>,
    /// Jump points, and the cells that have one to a side.
    pub turns: Lines,
    /// The last cells before walls.
    pub ends: Lines,
    /// For each heading, those that a jump looks along as it goes.
    pub sides: [u8; 8],
    /// The headings that have sides.
    pub sweeping: u8,
    /// By the heading entered by and the open neighbours: the headings worth leaving by.
    onward: Box<[[u8; 256]; 8]>,
}

impl Stops {
    pub fn new(board: &Board) -> Self {
        let (grid, diagonals) = (&board.grid, board.diagonals);
        let mut stops = Self {
            signs: vec![Sign::default(); grid.cell_count()],
            turns: Lines::new(grid.width(), grid.height()),
            ends: Lines::new(grid.width(), grid.height()),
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
            stops.signs[grid.index(cell)].around = OFFSETS.iter().rev().fold(0, |set, (dx, dy)| {
                set << 1 | u8::from(grid.is_open(Cell::new(cell.x + dx, cell.y + dy)))
            });
        }
        // A heading comes after its sides, and a cell after the one ahead of it.
        for heading in [2, 6, 0, 4, 1, 3, 5, 7] {
            let mark = |&cell| stops.mark(board, cell, heading);
            if (2..6).contains(&heading) {
                open.iter().rev().for_each(mark);
            } else {
                open.iter().for_each(mark);
            }
        }
        stops
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.signs[..]) + self.turns.bytes() + self.ends.bytes()
    }

    /// The headings worth a jump from a jump point, or from the start, which is not entered.
    #[inline]
    pub fn onward(&self, node: Node, entered: Option<usize>) -> u8 {
        let Sign { around, leads, .. } = self.signs[node as usize];
        entered.map_or(leads, |entered| leads & self.onward[entered][usize::from(around)])
    }

    fn mark(&mut self, board: &Board, cell: Cell, heading: usize) {
        let (node, bit, sides) = (board.node(cell), 1 << heading, self.sides[heading]);
        let mut sign = self.signs[node as usize];
        let forced = self.onward[heading][usize::from(sign.around)] & !(bit | sides);
        if forced & board.moves[node as usize] != 0 {
            sign.jump_points |= bit;
        }
        let is_stop = |sign: Sign| sign.jump_points & bit | sign.leads & sides != 0;
        if is_stop(sign) {
            self.turns.insert(cell, heading);
        }
        if board.can_move(node, heading) {
            let ahead = self.signs[board.neighbour(node, heading) as usize];
            sign.leads |= if is_stop(ahead) { bit } else { ahead.leads & bit };
        } else {
            self.ends.insert(cell, heading);
        }
        self.signs[node as usize] = sign;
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
