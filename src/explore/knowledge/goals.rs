//! The goals that an agent has seen, indexed so that those nearby are found among any number.

use std::collections::{BTreeSet, HashMap};

use crate::explore::geometry::Spot;

/// The index cuts the ground into strips of this many rows.
const STRIP: i32 = 16;

/// The goals that were still there when their cells were last seen.
#[derive(Clone, Debug, Default)]
pub(super) struct SeenGoals {
    ranks: HashMap<Spot, u8>,
    /// How many goals have each rank.
    counts: [u32; 16],
    /// Each goal's rank, strip, column and row, so that a stretch of a strip is one range.
    index: BTreeSet<(u8, i32, i32, i32)>,
}

fn key(spot: Spot, rank: u8) -> (u8, i32, i32, i32) {
    (rank, spot.row.div_euclid(STRIP), spot.column, spot.row)
}

impl SeenGoals {
    pub fn is_empty(&self) -> bool {
        self.ranks.is_empty()
    }

    pub fn any_of_rank(&self, rank: u8) -> bool {
        self.counts[usize::from(rank)] > 0
    }

    pub fn rank(&self, spot: Spot) -> Option<u8> {
        self.ranks.get(&spot).copied()
    }

    /// Adds a goal on a spot that has none.
    pub fn insert(&mut self, spot: Spot, rank: u8) {
        self.ranks.insert(spot, rank);
        self.counts[usize::from(rank)] += 1;
        self.index.insert(key(spot, rank));
    }

    pub fn remove(&mut self, spot: Spot) {
        if let Some(rank) = self.ranks.remove(&spot) {
            self.counts[usize::from(rank)] -= 1;
            self.index.remove(&key(spot, rank));
        }
    }

    /// The goals of a rank that lie within `reach` rows and columns of a spot, and a few more.
    pub fn around(&self, rank: u8, here: Spot, reach: i32) -> impl Iterator<Item = Spot> {
        let strips = (here.row - reach).div_euclid(STRIP)..=(here.row + reach).div_euclid(STRIP);
        strips.flat_map(move |strip| {
            let first = (rank, strip, here.column - reach, i32::MIN);
            let last = (rank, strip, here.column + reach, i32::MAX);
            self.index.range(first..=last).map(|&(.., column, row)| Spot::new(row, column))
        })
    }
}
