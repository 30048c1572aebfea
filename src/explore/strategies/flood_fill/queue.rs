//! The queue of D* Lite.
//!
//! As the agent moves, every queued spot comes to the top now and then, only to get a new key. With
//! thousands of goals that would be most of the work. So the spots that are far from their turn are
//! parked by block, and one entry stands for each block.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
};

use crate::explore::geometry::Spot;

/// The side of a block, in cells.
const BLOCK: i32 = 32;
/// A spot is parked if its key has risen by this much, which is more than a block's bound gives up.
pub(super) const PARKING_RISE: u32 = 4 * BLOCK as u32;

/// The estimate of the whole way through a spot, and then the spot's cost to a goal.
pub(super) type Key = [u32; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Entry {
    /// A place in the list of blocks.
    Block(u32),
    /// A spot's index in the map.
    Spot(u32),
}

#[derive(Clone, Debug, Default)]
struct Block {
    parked: Vec<u32>,
    /// The key of the entry that stands for it now, or `None` if nothing is parked.
    key: Option<Key>,
    lowest_cost: u32,
}

/// An outdated entry stays until it is popped.
#[derive(Clone, Debug, Default)]
pub(super) struct Queue {
    heap: BinaryHeap<Reverse<(Key, Entry)>>,
    /// Each block that has been used, with the spot at its centre.
    blocks: Vec<(Spot, Block)>,
    places: HashMap<Spot, u32>,
}

impl Queue {
    pub fn len(&self) -> usize {
        self.heap.len()
    }

    pub fn clear(&mut self) {
        self.heap.clear();
        self.blocks.clear();
        self.places.clear();
    }

    pub fn push(&mut self, key: Key, index: usize) {
        self.heap.push(Reverse((key, Entry::Spot(index as u32))));
    }

    pub fn lowest_key(&self) -> Option<Key> {
        self.heap.peek().map(|entry| entry.0.0)
    }

    pub fn pop(&mut self) -> Option<(Key, Entry)> {
        self.heap.pop().map(|entry| entry.0)
    }

    /// Parks a spot that has this cost. `estimate` gives what a key adds to the cost at any spot.
    pub fn park(
        &mut self,
        (index, spot): (usize, Spot),
        cost: u32,
        estimate: impl Fn(Spot) -> u32,
    ) {
        let middle = |place: i32| place.div_euclid(BLOCK) * BLOCK + BLOCK / 2;
        let centre = Spot::new(middle(spot.row), middle(spot.column));
        let place = *self.places.entry(centre).or_insert_with(|| {
            self.blocks.push((centre, Block::default()));
            self.blocks.len() as u32 - 1
        });
        let block = &mut self.blocks[place as usize].1;
        block.parked.push(index as u32);
        if block.key.is_none() || cost < block.lowest_cost {
            block.lowest_cost = cost;
            self.push_block(place, self.bound(place, estimate));
        }
    }

    /// Deals with a block that was popped with this key. If its turn has come, it returns the spots
    /// that were parked there.
    pub fn unpark(&mut self, place: u32, key: Key, estimate: impl Fn(Spot) -> u32) -> Vec<u32> {
        if self.blocks[place as usize].1.key != Some(key) {
            return Vec::new();
        }
        let bound = self.bound(place, estimate);
        if key < bound {
            self.push_block(place, bound);
            return Vec::new();
        }
        std::mem::take(&mut self.blocks[place as usize].1).parked
    }

    /// No spot in the block has a lower key, since none is more than [`BLOCK`] steps from its centre.
    fn bound(&self, place: u32, estimate: impl Fn(Spot) -> u32) -> Key {
        let (centre, block) = &self.blocks[place as usize];
        [(block.lowest_cost + estimate(*centre)).saturating_sub(BLOCK as u32), 0]
    }

    fn push_block(&mut self, place: u32, key: Key) {
        self.blocks[place as usize].1.key = Some(key);
        self.heap.push(Reverse((key, Entry::Block(place))));
    }
}
