//! Where wanted places may be, a bit to a spot, so that ground with none is passed over in blocks.

use std::ops::RangeInclusive;

use super::target::TargetKind;
use crate::explore::{
    geometry::{Lattice, Spot},
    growth::lengthen,
    knowledge::Knowledge,
};

/// A block has so many rows and columns, to fill a word.
const BLOCK: i32 = 8;

/// For one kind of place, among squares. It holds only while no node comes to be wanted again.
#[derive(Clone, Debug, Default)]
pub(super) struct TargetIndex {
    /// By [`index`] of the row of blocks, and then of the column.
    blocks: Vec<Vec<u64>>,
    /// So many of the reachable nodes have been looked at.
    seen: usize,
}

/// 0, -1, 1, -2 and so on, so that a list can grow to both sides.
fn index(block: i32) -> usize {
    ((block << 1) ^ (block >> 31)) as usize
}

/// The blocks along one axis that come so near to a place.
fn blocks_within(reach: i32, place: i32) -> RangeInclusive<i32> {
    (place - reach).div_euclid(BLOCK)..=(place + reach).div_euclid(BLOCK)
}

/// Along one axis, from a place to the nearest and to the furthest of a block.
fn gaps(block: i32, place: i32) -> (i32, i32) {
    let (before, after) = (block * BLOCK - place, place - (block * BLOCK + BLOCK - 1));
    (before.max(after).max(0), -before.min(after))
}

impl TargetIndex {
    /// Takes in the nodes that have become reachable.
    pub fn catch_up(&mut self, kind: TargetKind, knowledge: &Knowledge) {
        for &spot in &knowledge.reachable()[self.seen..] {
            if kind.includes(knowledge, spot) {
                let [row, column] = [spot.row, spot.column].map(|at| index(at.div_euclid(BLOCK)));
                lengthen(&mut self.blocks, row + 1, Vec::new());
                lengthen(&mut self.blocks[row], column + 1, 0);
                self.blocks[row][column] |=
                    1 << (spot.row.rem_euclid(BLOCK) * BLOCK + spot.column.rem_euclid(BLOCK));
            }
        }
        self.seen = knowledge.reachable().len();
    }

    /// Adds the wanted places that are so many rows and columns away, and forgets any there that
    /// are wanted no more.
    pub fn list(
        &mut self,
        (kind, knowledge): (TargetKind, &Knowledge),
        here: Spot,
        band: RangeInclusive<u32>,
        list: &mut Vec<Spot>,
    ) {
        let (inner, outer) = (*band.start() as i32, *band.end() as i32);
        for row in blocks_within(outer, here.row) {
            let Some(blocks) = self.blocks.get_mut(index(row)) else { continue };
            let (fewest_rows, most_rows) = gaps(row, here.row);
            for column in blocks_within(outer - fewest_rows, here.column) {
                let Some(block) = blocks.get_mut(index(column)) else { continue };
                if *block == 0 || most_rows + gaps(column, here.column).1 < inner {
                    continue;
                }
                let mut left = *block;
                while left != 0 {
                    let bit = left.trailing_zeros() as i32;
                    left &= left - 1;
                    let spot = Spot::new(row * BLOCK + bit / BLOCK, column * BLOCK + bit % BLOCK);
                    if !band.contains(&Lattice::Square.fewest_steps(here, spot)) {
                        continue;
                    }
                    if kind.includes(knowledge, spot) {
                        list.push(spot);
                    } else {
                        *block &= !(1 << bit);
                    }
                }
            }
        }
    }
}
