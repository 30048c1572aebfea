//! Random choices that depend only on the seed.

use rand_pcg::{Pcg32, rand_core::Rng as _};

/// A random number generator that gives the same numbers in every release and on every platform.
/// PCG's stream is stable, but `rand`'s ways of sampling from it are not, so we use our own.
pub(crate) struct Rng(Pcg32);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, 2019))
    }

    /// A number below `count`, which must be at least 1. Counts here are too small for the bias to
    /// matter. The arithmetic is in 64 bits, whatever the width of `usize`.
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// A number from `least` to `most`, both included. `least` must not exceed `most`.
    pub fn between(&mut self, least: i32, most: i32) -> i32 {
        least + self.below((most - least + 1) as usize) as i32
    }

    /// Removes a random item. The last item takes its place.
    pub fn take<Item>(&mut self, items: &mut Vec<Item>) -> Option<Item> {
        (!items.is_empty()).then(|| items.swap_remove(self.below(items.len())))
    }

    pub fn pick<Item: Copy>(&mut self, items: &[Item]) -> Option<Item> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }
}
