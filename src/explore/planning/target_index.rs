//! A spatial index of targets, with one bit for each spot, so that ground without any can be
//! skipped in whole blocks.

use std::ops::RangeInclusive;

use super::target::TargetKind;
use crate::explore::{
    geometry::{Lattice, Spot},
    growth::lengthen,
    knowledge::Knowledge,
};

/// The side of a block in cells. Its 64 cells fill one word.
const BLOCK: i32 = 8;

/// The targets of one kind, among squares. It must be rebuilt if a node can become a target again.
#[derive(Clone, Debug, Default)]
pub(super) struct TargetIndex {
    /// The blocks by row and then by column, each passed through [`zigzag`].
    blocks: Vec<Vec<u64>>,
    /// How many of the reachable nodes have been indexed.
    seen: usize,
}

/// Maps 0, -1, 1, -2, ... to 0, 1, 2, 3, ..., so that a list can grow in both directions.
fn zigzag(block: i32) -> usize {
    ((block << 1) ^ (block >> 31)) as usize
}

/// The blocks along one axis that come within `reach` of a coordinate.
fn blocks_within(reach: i32, place: i32) -> RangeInclusive<i32> {
    (place - reach).div_euclid(BLOCK)..=(place + reach).div_euclid(BLOCK)
}

/// The distances along one axis from a coordinate to the nearest and the furthest cell of a block.
fn gaps(block: i32, place: i32) -> (i32, i32) {
    let (before, after) = (block * BLOCK - place, place - (block * BLOCK + BLOCK - 1));
    (before.max(after).max(0), -before.min(after))
}

impl TargetIndex {
    /// Indexes the nodes that have become reachable since the last call.
    pub fn catch_up(&mut self, kind: TargetKind, knowledge: &Knowledge) {
        for &spot in &knowledge.reachable()[self.seen..] {
            if kind.includes(knowledge, spot) {
                let [row, column] = [spot.row, spot.column].map(|at| zigzag(at.div_euclid(BLOCK)));
                lengthen(&mut self.blocks, row + 1, Vec::new());
                lengthen(&mut self.blocks[row], column + 1, 0);
                self.blocks[row][column] |=
                    1 << (spot.row.rem_euclid(BLOCK) * BLOCK + spot.column.rem_euclid(BLOCK));
            }
        }
        self.seen = knowledge.reachable().len();
    }

    /// Adds to `list` the targets whose Manhattan distance from `here` lies in `band`. It also
    /// drops from the index any there that have ceased to be targets.
    pub fn list(
        &mut self,
        (kind, knowledge): (TargetKind, &Knowledge),
        here: Spot,
        band: RangeInclusive<u32>,
        list: &mut Vec<Spot>,
    ) {
        let (inner, outer) = (*band.start() as i32, *band.end() as i32);
        for row in blocks_within(outer, here.row) {
            let Some(blocks) = self.blocks.get_mut(zigzag(row)) else { continue };
            let (fewest_rows, most_rows) = gaps(row, here.row);
            for column in blocks_within(outer - fewest_rows, here.column) {
                let Some(block) = blocks.get_mut(zigzag(column)) else { continue };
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
